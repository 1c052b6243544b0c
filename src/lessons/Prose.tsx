// A lesson's Markdown. It may be anyone's: HTML stays text, an image is its description, and a link leads only to
// where `destinationOf` says.
import { createContext, useContext, type MouseEvent, type ReactNode } from 'react';
import Markdown, { type Components } from 'react-markdown';
import { useRun, useWorkspace } from '../state/index.ts';
import { ErrorBoundary } from '../ui/index.ts';
import { follow } from './follow.ts';
import { destinationOf, type Destination } from './format/links.ts';
import { textFor } from './format/marks.ts';
import { linkToLesson } from './open.ts';
import styles from './Prose.module.css';

const TITLES = {
  bean: 'Show this bean in the graph',
  step: 'Go to this step',
  call: 'Show this call',
  line: 'Show this in the code',
  tab: 'Open this tab',
};

const InLink = createContext(false);

const Heading = ({ children }: { children?: ReactNode }): ReactNode => <h3>{children}</h3>;

const COMPONENTS: Components = {
  a: Link,
  code: Code,
  img: ({ alt }) => alt,
  pre: ({ children }) => <pre tabIndex={0}>{children}</pre>,
  h1: Heading,
  h2: Heading,
};

export function Prose({ text }: { text: string }): ReactNode {
  const shown = useWorkspace(({ files }) => textFor(text, files));
  return (
    <div className={styles.prose}>
      <ErrorBoundary name="This text" resetKey={text}>
        <Markdown components={COMPONENTS} urlTransform={(url) => url}>
          {shown}
        </Markdown>
      </ErrorBoundary>
    </div>
  );
}

function useDestination(href: string): Destination | undefined {
  const index = useRun((run) => run.index);
  const problems = useRun((run) => run.problems);
  const files = useWorkspace((workspace) => workspace.files);
  return destinationOf(href, { index, problems }, files);
}

/** What this run does not have is plain text. */
function Link({ href = '', children }: { href?: string; children?: ReactNode }): ReactNode {
  const destination = useDestination(href);
  const content = <InLink value={true}>{children}</InLink>;
  if (!destination) return content;
  if (destination.kind === 'lesson') return <a {...linkToLesson(destination.id)}>{content}</a>;
  if (destination.kind === 'web') {
    return (
      <a href={destination.url} title={destination.url} target="_blank" rel="noopener noreferrer">
        {content}
      </a>
    );
  }
  const onClick = (event: MouseEvent): void => {
    event.preventDefault();
    follow(destination);
  };
  // A button cannot wrap across lines as words do.
  return (
    <a href={location.hash || '#'} title={TITLES[destination.kind]} data-to={destination.kind} onClick={onClick}>
      {content}
    </a>
  );
}

/** The name of a bean links to it by itself. */
function Code({ children }: { children?: ReactNode }): ReactNode {
  const code = <code>{children}</code>;
  return useContext(InLink) ? code : <Link href={`bean:${String(children).replaceAll('%', '%25')}`}>{code}</Link>;
}
