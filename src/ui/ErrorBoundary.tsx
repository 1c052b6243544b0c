import { TriangleAlert } from 'lucide-react';
import { Component, type ReactNode } from 'react';
import { Button } from './Button.tsx';
import { Empty } from './Empty.tsx';

interface Props {
  /** As it starts a sentence: "The graph". */
  name: string;
  /** When this changes, the children get another try. */
  resetKey?: unknown;
  children: ReactNode;
}

/** Keeps a fault in one pane from taking the others, and the user's text, with it. */
export class ErrorBoundary extends Component<Props, { failed: boolean }> {
  override state = { failed: false };

  static getDerivedStateFromError(): { failed: boolean } {
    return { failed: true };
  }

  override componentDidUpdate(before: Props): void {
    if (this.state.failed && before.resetKey !== this.props.resetKey) this.setState({ failed: false });
  }

  override render(): ReactNode {
    if (!this.state.failed) return this.props.children;
    return (
      <Empty icon={TriangleAlert} title={`${this.props.name} could not be shown`}>
        <p>Your files are unharmed.</p>
        <Button size="sm" onClick={() => this.setState({ failed: false })}>
          Try again
        </Button>
      </Empty>
    );
  }
}
