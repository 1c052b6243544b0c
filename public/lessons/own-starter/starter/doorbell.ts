import { AutoConfiguration, Bean, ConditionalOnMissingBean, ConditionalOnProperty } from 'beanscope';

export class Chime {
  constructor(readonly sound: string) {}
}

export class Doorbell {
  constructor(private chime: Chime) {}

  ring(): void {
    console.log(this.chime.sound);
  }
}

@AutoConfiguration
export class DoorbellAutoConfiguration {
  @Bean
  @ConditionalOnMissingBean
  dingDong(): Chime {
    return new Chime('Ding dong');
  }

  @Bean
  doorbell(chime: Chime): Doorbell {
    return new Doorbell(chime);
  }
}
