// A real project has more classes than its Java files declare, and naming one of those is no mistake.
import type { JavaUnit } from '../../java/unit.ts';
import { BUILD_FILE } from '../build-files.ts';
import type { Analysis } from './analysis.ts';

/** What processors of annotations call the class that they write for another: QueryDSL, JPA's metamodel, MapStruct and the like. */
const DERIVED = /^(?:Q|Immutable|AutoValue_|Dagger)([A-Z]\w*)$|^(\w+)(?:_|Impl|Builder)$/;
/** These give classes of any name. */
const GENERATORS =
  /openapi-?\.?generator|swagger-?\.?codegen|protobuf|avro|jaxb2|xjc|wsdl2java|codegen-plugin|jooq|antlr|javacc|jsonschema2pojo|kotlin-maven|kotlin\(|kotlin\.jvm|gmavenplus|scala-maven|['"]groovy['"]/i;

/** Whether the build may supply a class of that name: it generates it, or has it in another language or another module. */
export function mayBeUnseen(written: string, { imports }: JavaUnit, { texts, names }: Analysis): boolean {
  const builds = [...texts].flatMap(([path, text]) => (BUILD_FILE.test(path) ? text : []));
  if (builds.length === 0) return false;
  const [first] = written.split('.');
  const origin = DERIVED.exec(first)?.slice(1).join('');
  return (
    /^[a-z]\w*\./.test(written) ||
    imports.some(({ name }) => name.endsWith(`.${first}`)) ||
    (origin !== undefined && names.simpleNames().includes(origin)) ||
    builds.some((text) => GENERATORS.test(text))
  );
}
