import { element, flag, ID, naming, oneOf, required, text } from './rules.ts';
import type { ElementRule, NamespaceRules } from './rules.ts';
import { PROPERTIES_FILES } from './util.ts';

const places = ['top'] as const;

const CONFIGURER: ElementRule['attributes'] = {
  ...PROPERTIES_FILES,
  'properties-ref': naming('bean', 'A Properties bean with more values.'),
  'file-encoding': text('The encoding of the files.'),
  order: text('Its turn among other configurers. A lower number comes first.'),
  'ignore-unresolvable': flag('Whether what cannot be resolved is left as it is.'),
};

function filter(help: string): ElementRule {
  return element(help, {
    attributes: {
      type: required(oneOf(['annotation', 'assignable', 'aspectj', 'regex', 'custom'], 'How to read the expression.')),
      expression: required(text('An annotation, a supertype, a pattern or a TypeFilter class.')),
    },
  });
}

export const CONTEXT: NamespaceRules = {
  'property-placeholder': element('Replaces ${…} in definitions, from the environment and from properties files.', {
    attributes: {
      ...CONFIGURER,
      // Not an enumeration, because it has been one only in some versions of the schema.
      'system-properties-mode': {
        ...oneOf(['ENVIRONMENT', 'NEVER', 'FALLBACK', 'OVERRIDE'], 'When system properties are looked at.'),
        open: true,
      },
      'value-separator': text('What stands between a key and its default. It is : unless you say.'),
      'trim-values': flag('Whether spaces around a value are dropped.'),
      'null-value': text('The value that stands for null.'),
    },
    places,
  }),
  'property-override': element('Sets properties of beans from lines such as dataSource.url=…, over the XML.', {
    attributes: CONFIGURER,
    places,
  }),
  'annotation-config': element('Turns on @Autowired, @Value, @PostConstruct, @Bean and their kin.', { places }),
  'component-scan': element('Defines a bean for each @Component in some packages, and turns annotations on.', {
    attributes: {
      'base-package': required(naming('package', 'The packages to search, with commas between them.')),
      'resource-pattern': text('Which class files to look at. The default is **/*.class.'),
      'use-default-filters': flag('Whether @Component and its kin count.'),
      'annotation-config': flag('Whether annotations are turned on too.'),
      'name-generator': naming('class', 'The BeanNameGenerator that names what is found.'),
      'scope-resolver': naming('class', 'The ScopeMetadataResolver that gives each its scope.'),
      'scoped-proxy': oneOf(['no', 'interfaces', 'targetClass'], 'The kind of proxy that scoped beans get.'),
    },
    children: ['include-filter', 'exclude-filter'],
    places,
  }),
  'include-filter': filter('Takes more classes into the scan.'),
  'exclude-filter': filter('Leaves classes out of the scan. It wins over an include-filter.'),
  'load-time-weaver': element('Weaves aspects into classes as they load, so that no proxy is needed.', {
    attributes: {
      'weaver-class': naming('class', 'The LoadTimeWeaver to use.'),
      'aspectj-weaving': oneOf(['on', 'off', 'autodetect'], 'autodetect weaves when there is a META-INF/aop.xml.'),
    },
    places,
  }),
  'spring-configured': element('Injects into @Configurable objects that are made with new.', { places }),
  'mbean-export': element('Publishes annotated beans over JMX.', {
    attributes: {
      'default-domain': text('The domain of their object names.'),
      server: naming('bean', 'The MBeanServer.'),
      registration: oneOf(['failOnExisting', 'ignoreExisting', 'replaceExisting'], 'What to do when a name is taken.'),
    },
    places,
  }),
  'mbean-server': element('The MBeanServer of the platform, as a bean.', {
    attributes: { id: ID, 'agent-id': text('Which server, when there are several.') },
    places,
  }),
};
