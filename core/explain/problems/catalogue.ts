// Every code that a problem can have, with why Spring, or Beanscope, behaves so. docs/problems.md lists the same.

const WIRING = {
  'missing-bean':
    'A bean exists only if a definition was registered for it, in this context or in a parent. If no bean matches a required dependency, the context does not start.',
  'missing-class':
    'A definition names its class in full, and Spring loads it by that name. Here a class takes its package from its folder.',
  'unknown-property':
    'Spring sets a property through the public setter of that name. If the class has no such setter, the bean cannot be created.',
  'ambiguous-bean':
    'Among several beans of a type, Spring chooses by qualifier, by primary, by the name of the injection point and by priority. When none of these decides, it does not guess.',
  'dependency-cycle':
    'Spring resolves a circular dependency by injecting an early reference: a singleton that is constructed but not yet initialized. That is impossible for constructor arguments and for prototypes, and Spring Boot forbids it by default.',
  'bean-overridden':
    'A context keeps one definition for each bean name. If there are two, one silently overrides the other. Where overriding is off, as in Spring Boot, that is an error.',
  'bean-name-conflict':
    'Two different classes or methods declare the same bean name, and Spring has no rule for choosing between them.',
  'abstract-bean':
    'An abstract definition is only a template for its child definitions, so Spring never creates an instance of it.',
  'ambiguous-constructor': 'Spring injects through one constructor, so only one may be marked as required.',
  'no-matching-constructor':
    'Spring takes the constructor or factory method whose parameters it can all fill, from the arguments given and from autowiring.',
  'cannot-instantiate':
    'Spring creates a bean by calling a constructor, so its class must be concrete, unless a factory creates it.',
  'cannot-merge': 'A child can merge a collection only with one of the same kind in its parent.',
  'invalid-definition': 'Spring checks each definition as it reads it, and again before it creates the bean.',
  'invalid-alias': 'An alias stands for one name, and may not lead back to itself.',
  'invalid-property': 'A property path is followed step by step, and each value has to suit its setter.',
  'null-in-path': 'Spring follows a nested path through getters, and does not create the objects along it.',
  'setter-failed': 'If a setter throws an exception, the bean cannot be created, and the context does not start.',
  'type-mismatch':
    'Spring converts text to the declared type where it knows how. A bean has to be of that type already.',
  'missing-method':
    'When Spring creates a bean, it looks in the bean’s class for each method that the configuration names.',
  'missing-field': 'A constant that configuration names has to be a public field.',
  'missing-property': 'This Spring class checks that its required properties are set, once it has been configured.',
  'property-not-set': 'A dependency check demands a value for each property of the kind that it covers.',
  'required-property': '@Required demands that the definition gives the property a value.',
};

const LIFECYCLE = {
  'prototype-in-singleton':
    'Injection happens once, when a bean is created. The container creates a new prototype each time it is asked for one, but a singleton asks only once.',
  'prototype-not-destroyed':
    'The container keeps no reference to a prototype after creating it, so it cannot call its destroy callbacks when the context closes.',
  'lazy-never-created':
    'A lazy singleton is created only when something first asks for it. Until then, its init callbacks do not run.',
  'missed-post-processor':
    'Post-processors are created first, together with the beans that they depend on. Each processes only the beans that are created after it is registered, so an early bean can miss its proxy or its injection.',
  'configuration-too-early':
    'A configuration class is enhanced by a factory post-processor. An instance that is created before then is a plain object, so calls between its @Bean methods are not intercepted.',
  'unknown-scope': 'Any scope but singleton and prototype has to be registered with the factory.',
  'scope-not-active': 'A scoped bean lives in the current request, session or conversation, so there has to be one.',
  'context-not-active': 'A context has beans only between refresh() and close().',
  'refreshed-twice': 'A GenericApplicationContext has a single bean factory, so refresh() can be called only once.',
  'uncaught-exception': 'An exception that nothing catches ends the boot or the call in which it was thrown.',
  'ignored-exception':
    'While it shuts down or completes a transaction, Spring logs what a callback throws and goes on to the others.',
};

const ANNOTATIONS = {
  'annotation-ignored':
    'An annotation does nothing by itself. A post-processor has to act on it, and a container has only the post-processors that were enabled in it.',
  'annotation-ineffective':
    'Spring reads each annotation only in certain places, and advice reaches only the calls that pass through a proxy.',
  'not-a-bean': 'Spring looks at the annotations of its beans, and of no other class.',
  'made-with-new': 'Spring injects and proxies only the objects that it creates itself.',
  'lite-bean-call':
    'A call to a @Bean method returns the existing bean only in a @Configuration class, which Spring subclasses for that purpose. Anywhere else (lite mode), it is an ordinary Java call.',
  'wrong-package':
    'Spring recognises an annotation by its fully qualified name, so one with the same name from another package is ignored.',
  'invalid-annotation': 'Spring checks where an annotation is put, and what it says, when it first reads the class.',
  'invalid-configuration':
    'Spring subclasses a configuration class and follows its imports, so both have to be possible.',
  'empty-scan': 'A scan looks in a package and those below it. Spring says nothing when it finds no class there.',
};

const ASPECTS = {
  'aspect-not-enabled':
    '@Aspect only marks a class. An auto-proxy creator finds such beans and puts proxies around the beans that they advise.',
  'pointcut-matches-nothing':
    'Spring tries a pointcut on the methods of each bean as it is created. It does not warn you when none of them matches.',
  'self-invocation':
    'Advice is applied by the proxy that wraps the bean. Inside the bean, “this” is the bean itself, so a call to one of its own methods never goes through the proxy.',
  'proxy-type-mismatch':
    'By default a bean with interfaces gets a proxy that implements those and nothing else. The proxy takes the bean’s place, and is not an instance of its class.',
  'final-method':
    'A class proxy is a subclass that overrides each method to pass the call on to the bean. A final method cannot be overridden, so it runs on the proxy, whose fields were never set.',
  'advised-twice': 'Each auto-proxy creator wraps a bean by itself, with all the advisors that it finds.',
  'commits-on-exception':
    'A transaction rolls back only on an exception that reaches it, and by default only on an unchecked one.',
  'invalid-pointcut': 'Spring reads a subset of AspectJ’s pointcut language, and resolves each name in it.',
  'invalid-advice': 'Spring binds each parameter of an advice, and its result has to suit the method that it advises.',
  'invalid-proxy': 'A proxy needs a target, and either interfaces to implement or a class that can be extended.',
  'proxy-not-exposed': 'AopContext.currentProxy() works only if the proxy was configured with exposeProxy.',
  'undeclared-exception': 'A proxy may not throw a checked exception that the method does not declare, so it wraps it.',
  'unexpected-rollback':
    'Methods that join a transaction commit or roll back together. Once one of them has marked it rollback-only, the outermost method cannot commit.',
  'weaving-without-aop-xml': 'AspectJ’s weaver learns of aspects from META-INF/aop.xml, not from the container.',
};

const VALUES = {
  'unresolved-placeholder':
    'Spring asks each property source in turn, and the first that has the key wins. With no value and no default, the boot stops.',
  'not-a-placeholder': 'Only text between ${ and } is looked up as a key.',
  'default-hides-value': 'Spring silently uses a placeholder’s default as soon as one search fails to find the key.',
  'unbound-property':
    'Spring Boot binds keys by their prefix and property name, and silently ignores a key that matches no property.',
  'yaml-as-properties':
    'Spring Boot reads YAML in its own config files. @PropertySource and placeholder configurers read only the properties format.',
  'circular-placeholder':
    'A value may contain other placeholders, which are resolved in turn. If they refer to each other in a cycle, that would never end.',
  'invalid-profile': 'A profile expression joins names with !, & and |, and needs parentheses to mix the last two.',
  'binding-failed':
    'Spring Boot converts each key under a prefix to the type of the member that it names, and fails the bean if it cannot.',
  'invalid-properties': 'Each entry of this file has to have the form that its reader expects.',
  'malformed-properties': 'In a properties file, \\u begins an escape of four hexadecimal digits.',
  'missing-resource': 'A location with no prefix, or with classpath:, is looked up from the roots of the class path.',
  'missing-message': 'A message source tries the bundles of the locale, and then its parent, before it gives up.',
  'unreadable-yaml': 'A YAML file is parsed whole, so one syntax error hides all of its properties.',
  'expression-syntax': 'The text between #{ and } is parsed as SpEL.',
  'expression-failed': 'An expression is evaluated against the real objects, when its bean is created.',
};

const XML = {
  'malformed-xml': 'An XML parser stops at the first syntax error, so Spring would read no bean from this file.',
  'curly-quotes': 'XML knows only straight quotes. Word processors and blogs often change them.',
  'bare-ampersand': 'In XML, & begins a reference, so the character itself is written &amp;.',
  'xml-entity': 'Only XML’s own five entities are known here. Those that a DTD declares are never expanded.',
  'undeclared-prefix': 'A prefix means nothing until an xmlns attribute binds it to a namespace.',
  'unknown-namespace': 'Each namespace needs a handler, which comes with the library that defines it.',
  'unknown-element': 'Spring checks each file against its schemas before it reads any bean.',
  'misplaced-element': 'The schema says where each element is allowed.',
  'unknown-attribute': 'An element or an annotation takes only the attributes that are declared for it.',
  'missing-attribute': 'The schema requires this attribute.',
  'invalid-attribute-value': 'The schema lists the values that this attribute may have.',
  'unexpected-text': 'This element holds other elements, and the schema allows no text among them.',
  'missing-local-bean': 'The XML parser itself checks a local reference, against the ids of the same file.',
  'duplicate-bean-name': 'A later file may override a bean, but within one <beans> each name is used once.',
  'duplicate-property': 'A definition gives each property one value.',
  'invalid-import': 'An import is read at once, and its location is relative to the file that has it.',
  'import-cycle':
    'Spring reads an imported file as soon as it meets the import, so files that import each other would be read for ever.',
  'import-matches-nothing': 'A pattern may match any number of files, so Spring says nothing when it matches none.',
  'shadowed-resource': 'Of several files with one name on the class path, classpath: takes the first.',
  'spring-would-refuse': 'Beanscope reads a pasted file as it was meant. Spring’s parser is stricter.',
  'removed-feature': 'Older books teach this form. Here it works as it last did, but Spring 7 does not have it.',
};

const CODE = {
  'syntax-error': 'No code runs until every file of the workspace can be parsed.',
  'unreadable-java': 'A file that cannot be parsed declares no classes.',
  'damaged-java': 'Web pages and word processors change the text of a listing in ways that are easy to miss.',
  'constant-too-long': 'A class file cannot hold a string constant of more than 65,535 bytes.',
  'java-in-typescript': 'A .ts file is read as TypeScript, in which Spring’s names are the same but the syntax is not.',
  'unknown-import': 'Code can import from beanscope and from the files of the workspace, and from nowhere else.',
  'unknown-name': 'Annotations are read from the source, so each name in one has to be declared or imported.',
  'not-a-constant': 'As in Java, the arguments of an annotation are fixed before any code runs.',
  'not-an-annotation': 'Decorators here are annotations, which only record facts.',
  'interface-as-value': 'TypeScript erases interfaces, so classOf<T>() stands for the class of one.',
  'unreachable-member':
    'The container reaches members by name, and JavaScript hides a # member from all outside its class.',
  'duplicate-class': 'A class is known by its folder and its name, whichever file it is in.',
  'duplicate-main': 'A workspace is one program, so only one of its files may export main.',
};

const BEANSCOPE = {
  assumed: 'What depends on code that does not run here is shown as unknown, never as an error.',
  'beanscope-fault': 'This is a bug in Beanscope, and says nothing about what Spring would do.',
  'differs-from-report': 'A report of /actuator/beans lists the beans that the running application really has.',
  'supplied-bean':
    'There is no database here, so a bean that works in memory takes the place of the one that a data starter would define.',
  'assumed-bean': 'A scan finds beans in classes. Those classes are not here, so the bean may well exist.',
  'unseen-resource': 'Only the files of the workspace can be read, so what this one would give is unknown.',
  'filled-by-build': 'Maven and Gradle can fill in values as they copy a resource, before Spring reads it.',
  'java-mistake': 'A Java compiler refuses this, so the program would never start.',
  'missing-import':
    'Java needs an import for a class of another package. Listings often leave them out, so Beanscope supplies it.',
  'missing-package':
    'A class is in the package that its file names. Listings often leave that line out, so Beanscope takes it from the XML.',
  'null-field':
    'Spring injects only the objects that it creates itself, after their constructors have run, and only where it is told to.',
  'several-mains': 'A program starts from one main class. When there are several, you have to choose one.',
  'unknown-main': 'A program starts in a class that has a method main.',
  'string-identity':
    'On a JVM two strings with the same text may be different objects. Here a string has no identity apart from its text.',
  'not-supported':
    'Beanscope has the common part of the JDK and of Spring, and no other library. The code may well be right.',
  'no-network': 'Nothing leaves this machine, so a URL can be injected but not read.',
  'file-encoding': 'A file that is not UTF-8 and names no encoding can only be guessed at.',
  'unreadable-file': 'Only text that lies inside the opened folder is read.',
  'nothing-to-boot': 'A run starts from a main function, from Spring XML, or from annotated classes.',
  'too-deep': 'Chains of beans, elements and placeholders have a limit, so that a run ends with a message.',
  'too-many-imports':
    'A file is read again each time that it is imported, and Beanscope limits how often that may happen.',
  'unknown-method': 'A call goes to the object that the container hands out, which may be a proxy with fewer methods.',
  'command-refused': 'A command needs a running container that can do what it asks.',
  'main-never-ends':
    'A promise is settled by a timer or by other code, and nothing is left to run that could settle this one.',
  'run-timed-out': 'A run has a time limit, so that a loop without end cannot freeze the page.',
  'run-stopped': 'Code runs in a sandbox, which is thrown away when it fails.',
  'unreadable-event': 'What comes out of the sandbox is checked before it is shown.',
};

export const CATALOGUE: ReadonlyMap<string, string> = new Map(
  [WIRING, LIFECYCLE, ANNOTATIONS, ASPECTS, VALUES, XML, CODE, BEANSCOPE].flatMap((group) => Object.entries(group)),
);

/** Where the reason above holds only for TypeScript. */
export const CATALOGUE_IN_JAVA: ReadonlyMap<string, string> = new Map([
  ['missing-class', 'A definition names its class in full, with its package, and Spring loads it by that name.'],
  ['duplicate-class', 'A class is known by its package and its name, whichever file it is in.'],
  ['nothing-to-boot', 'A run starts from a main method, from Spring XML, or from annotated classes.'],
]);
