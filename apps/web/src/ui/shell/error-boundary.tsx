import { Component, type ReactNode } from 'react';
import { Message } from '../controls/message';

interface ErrorBoundaryProps {
  /** By default, the children are mounted afresh. */
  onRestart?: () => void;
  children: ReactNode;
}

export class ErrorBoundary extends Component<ErrorBoundaryProps, { message?: string }> {
  override state: { message?: string } = {};

  static getDerivedStateFromError(error: unknown): { message: string } {
    return { message: error instanceof Error ? error.message : String(error) };
  }

  override render(): ReactNode {
    const { message } = this.state;
    if (message === undefined) return this.props.children;

    const restart = this.props.onRestart ?? (() => this.setState({ message: undefined }));
    return (
      <Message
        role="alert"
        title="Something broke here"
        action={
          <button type="button" onClick={restart}>
            Start again
          </button>
        }
      >
        {message}
      </Message>
    );
  }
}
