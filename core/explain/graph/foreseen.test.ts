import { expect, it } from 'vitest';
import { runFiles } from '../../testing.ts';
import { plainText } from '../timeline/sentence.ts';
import { sentenceOf } from '../timeline/sentences/index.ts';
import { timelineOf } from '../timeline/timeline.ts';
import { conditionOf } from './census.ts';
import { graphOf } from './index.ts';

function orchard(main: string = '', alpha: string = 'Absent absent') {
  return {
    'orchard/Orchard.java': `package orchard;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Profile;
import org.springframework.stereotype.Service;
@SpringBootApplication public class Orchard { ${main} }
interface Absent {}
@Service class Alpha { Alpha(${alpha}) {} }
@Service class Press {}
@Service @Profile("cider") class Vat {}
@Service class Stall { Stall(Press press) {} }`,
  };
}

const mainWith = (args: string) =>
  `public static void main(String[] args) { SpringApplication.run(Orchard.class, ${args}); }`;

async function needsOfStall(files: Record<string, string>) {
  const { index, session } = await runFiles(files);
  expect(session.succeeded).toBe(false);
  const graph = graphOf(index);
  const failure = index.ofType('end').find(({ error }) => error)!.id;
  const stall = [...graph.nodes.values()].find(({ name }) => name === 'stall')!;
  return graph
    .edgesFrom(stall.key)
    .map((edge) => `${graph.nodes.get(edge.to)!.name} ${conditionOf(graph, edge, failure)}`);
}

it('draws the wiring that a failed start did not come to, as declared and not as wired', async () => {
  expect(await needsOfStall(orchard())).toEqual(['press declared']);
  expect(await needsOfStall(orchard(mainWith('args')))).toEqual(['press declared']);
});

it('foresees nothing when the program had other beans than a survey has', async () => {
  expect(await needsOfStall(orchard(mainWith('"--spring.profiles.active=cider"')))).toEqual([]);
});

it('shows what plays the libraries only among Spring’s machinery', async () => {
  const { index } = await runFiles({
    'a/App.java': `package a;
@org.springframework.boot.autoconfigure.SpringBootApplication class App {}
interface Sales extends org.springframework.data.repository.CrudRepository<String, Long> {}`,
  });
  const told = (machinery: boolean) =>
    timelineOf(index, machinery)
      .steps.map(({ event }) => plainText(sentenceOf(index, event)))
      .join('\n');
  expect(told(false)).toContain('sales');
  expect(told(false)).not.toContain('LibraryBeans');
  expect(told(true)).toContain('LibraryBeans');
});

it('does not call a bean ready that has failed in a project that is only read', async () => {
  const text = '@Component class Stall { @Autowired Press press; } class Press {} @Component class Tree {}';
  const { index } = await runFiles({ 'Stall.java': text }, { java: 'read' });
  const endOf = (name: string) => index.endOf(index.ofType('create').find(({ bean }) => bean === name)!.id)!;
  const said = (name: string) => plainText(sentenceOf(index, endOf(name)));
  expect(said('stall')).toMatch(/^stall could not be completed/);
  expect(said('tree')).toMatch(/is ready/);
});
