/**
 * A workspace that has one of these in its text may need this folder, which is loaded only then. So it has a part of
 * the name of each class that is declared here, and of each member that is added to another's. A test checks that.
 */
export const EXTRAS =
  /cglib|Enhancer|MethodProxy|Yaml|PropertiesBeanDef|\.validation|Validat(or|ion)|Bind(er|ing|Exception)|Errors|(Field|Object)Error|MessageCodes|\.format\.(?!Date)|Formatt(ing|er(Regist|Factory))|(Date|Style|Duration)Formatter|Formatter<|Parser<|Printer<|(Number|DateTime|Duration)Format\(|BeanWrapper|PropertyAccessorFactory|ConfigurablePropertyAccessor|DirectField|Editor|Conditional\w*Converter|Conver\w+Exception|addDefaultConverters|TypeReference|ResolvableType|setTargetType|Overrid(eException|able)|copyConfig|CandidateResolver|Jsr330|ConfigurationBeanName|(Descriptive|Writable)Resource|\.named\(|\.scope\(|MethodResolver|MethodExecutor|IndexAccessor|TypeConverter|withConversionService|AccessException|Proxy(able|Type)|Pointcuts|MethodMatchers|Pooling|TargetSourceCreator|AdvisorAdapter|\.dao\.|(Lock|Key|Violation|Failure|Usage|Timeout)Exception|withoutTransaction|\.is(Validate|Nested|Fail|RollbackOn|GlobalRollbackOn)/;
