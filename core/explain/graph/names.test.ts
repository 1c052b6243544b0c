import { expect, it } from 'vitest';
import { beansXml } from '../../fixtures/beans-xml.ts';
import { runFiles } from '../../testing.ts';
import { reasonsForEdge } from '../inspector/index.ts';
import { plainText } from '../timeline/sentence.ts';
import { diagramOf, graphOf, WHOLE_GRAPH } from './index.ts';

/** The word on each arrow that stands for an argument, and what the inspector says of it. */
async function argumentsIn(files: Record<string, string>) {
  const graph = graphOf((await runFiles(files)).index);
  return diagramOf(graph, WHOLE_GRAPH)
    .arrows.filter(({ kind }) => kind === 'constructor')
    .map(({ id, words }) => [words[0], plainText(reasonsForEdge(graph, graph.edges.get(id)!)[0].sentence)]);
}

it('tells the argument of a constructor from that of a @Bean method, and from a call of one', async () => {
  const source = `package a;
import org.springframework.context.annotation.*;
class Oil {}
class Lamp { Lamp(Oil oil) {} }
@org.springframework.stereotype.Component class Stove { Stove(Oil oil) {} }
@Configuration public class Home {
  @Bean Oil oil() { return new Oil(); }
  @Bean Lamp lamp(Oil oil) { return new Lamp(oil); }
  @Bean Lamp torch() { return new Lamp(oil()); }
}`;
  expect((await argumentsIn({ 'a/Home.java': source })).sort()).toEqual([
    ['@Bean argument', 'lamp needs oil for the argument oil of its @Bean method.'],
    ['@Bean call', 'torch needs oil for the call of oil() in its @Bean method.'],
    ['constructor', 'stove needs oil for its constructor argument oil.'],
  ]);
});

it('does the same for a factory method in XML', async () => {
  const beans = `<bean id="list" class="java.util.ArrayList"/>
<bean id="text" class="java.lang.String" factory-method="valueOf"><constructor-arg ref="list"/></bean>`;
  expect(await argumentsIn({ 'beans.xml': beansXml(beans) })).toEqual([
    ['factory argument', expect.stringMatching(/^text needs list for the argument \S+ of its factory method/)],
  ]);
});
