// The parts of Spring that few programs use. names.ts says which workspaces load them.
import '../index.ts';
import './aop.ts';
import './binding/binder-table.ts';
import './binding/validators.ts';
import './binding/wrappers.ts';
import './cglib.ts';
import './container.ts';
import './conversion.ts';
import './editors.ts';
import './expressions.ts';
import './format/service.ts';
import './properties-reader.ts';
import './resources.ts';
import './transactions.ts';
import './web.ts';
import './yaml.ts';
