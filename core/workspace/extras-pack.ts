// The parts of Spring that few programs in Java use. Only packs.ts imports this.
import '../java/spring/extras/index.ts';
