package demo;

import java.util.List;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.context.annotation.Profile;
import org.springframework.stereotype.Component;

interface Effect {}

@Component
@ConditionalOnProperty("stage.fog")
class FogMachine implements Effect {}

@Component
@Profile("default")
class GhostLight implements Effect {}

@Component
@Profile("show")
class Spotlight implements Effect {}

@Component
@Profile("!show")
class WorkLight implements Effect {}

@Component
class Stage {
  private final List<Effect> effects;

  Stage(List<Effect> effects) {
    this.effects = effects;
  }

  void switchOn() {
    for (Effect effect : effects) {
      System.out.println(
          effect.getClass().getSimpleName());
    }
  }
}
