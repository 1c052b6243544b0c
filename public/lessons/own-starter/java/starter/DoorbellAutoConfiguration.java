package starter;

import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.context.annotation.Bean;

@AutoConfiguration
public class DoorbellAutoConfiguration {
  @Bean
  @ConditionalOnMissingBean
  Chime dingDong() {
    return new Chime("Ding dong");
  }

  @Bean
  Doorbell doorbell(Chime chime) {
    return new Doorbell(chime);
  }
}
