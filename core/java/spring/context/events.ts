// Events, lifecycle callbacks and messages.
import {
  PayloadApplicationEvent,
  SmartLifecycle,
  type AbstractResourceBasedMessageSource,
  type Lifecycle,
} from '../../../context/index.ts';
import { asFunction, classOf, declare, lambda, Ordered, type Runnable } from '../../../lang/index.ts';
import { byName, declareEach, SPRING } from '../members.ts';

const CONTEXT = `${SPRING}.context`;

const LISTENERS = byName(
  'void addApplicationListener(ApplicationListener<?> listener)',
  'void removeApplicationListener(ApplicationListener<?> listener)',
);
declareEach(
  [
    `interface ${CONTEXT}.ConfigurableApplicationContext`,
    `class ${CONTEXT}.support.AbstractApplicationContext`,
    `interface ${CONTEXT}.event.ApplicationEventMulticaster`,
    `class ${CONTEXT}.event.SimpleApplicationEventMulticaster`,
  ],
  LISTENERS,
);

declare(`interface ${CONTEXT}.ApplicationListener<E extends ApplicationEvent>`, {
  'default boolean supportsAsyncExecution()': () => true,
  'static <T> ApplicationListener<PayloadApplicationEvent<T>> forPayload(Consumer<T> consumer)': (
    consume: (payload: unknown) => void,
  ) =>
    lambda(`${CONTEXT}.ApplicationListener`, (event: unknown) => {
      if (event instanceof PayloadApplicationEvent) consume(event.getPayload());
    }),
});

declare(`interface ${CONTEXT}.event.SmartApplicationListener`, {
  ...byName('boolean supportsEventType(Class<? extends ApplicationEvent> eventType)'),
  'default boolean supportsSourceType(Class<?> sourceType)': () => true,
  'default int getOrder()': () => Ordered.LOWEST_PRECEDENCE,
});

declare(`interface ${CONTEXT}.event.GenericApplicationListener`, {
  ...byName('boolean supportsEventType(ResolvableType eventType)'),
  'default boolean supportsSourceType(Class<?> sourceType)': () => true,
  'default int getOrder()': () => Ordered.LOWEST_PRECEDENCE,
});

declare(`interface ${CONTEXT}.SmartLifecycle`, {
  ...byName('void stop()'),
  'default void stop(Runnable callback)': (self: Lifecycle, callback: unknown) => {
    self.stop();
    asFunction(callback, classOf<Runnable>())();
  },
  'default boolean isAutoStartup()': () => true,
  'default boolean isPauseable()': () => true,
  'default int getPhase()': () => SmartLifecycle.DEFAULT_PHASE,
});

declare(
  `class ${CONTEXT}.support.MessageSourceAccessor`,
  byName(
    ...['', ', Locale locale'].flatMap((locale) => [
      `String getMessage(String code${locale})`,
      `String getMessage(String code, Object[] args${locale})`,
      `String getMessage(String code, String defaultMessage${locale})`,
      `String getMessage(String code, Object[] args, String defaultMessage${locale})`,
      `String getMessage(MessageSourceResolvable resolvable${locale})`,
    ]),
  ),
);

declare(`class ${CONTEXT}.support.AbstractResourceBasedMessageSource`, {
  'void setDefaultCharset(Charset charset)': (self: AbstractResourceBasedMessageSource, charset: unknown) =>
    self.setDefaultEncoding(String(charset)),
});

declare(
  `class ${CONTEXT}.support.ReloadableResourceBundleMessageSource`,
  byName('void setFileExtensions(List<String> fileExtensions)'),
);
