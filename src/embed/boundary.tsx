import { Component, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import type { BaseElement } from './base-element.js';
import { NotLoadedError } from './on-demand.js';
import { wordsFor } from './header/words.js';

interface Props {
  element: BaseElement;
  /** A change of the element is a reason to try again. */
  revision: number;
  children: ReactNode;
}

interface State {
  revision?: number;
  error?: Error;
}

/** Draws in an element. A fault shows there, and leaves the page's other elements working. */
export class Boundary extends Component<Props, State> {
  override state: State = {};

  static getDerivedStateFromProps({ revision }: Props, state: State): State | null {
    return revision === state.revision ? null : { revision, error: undefined };
  }

  static getDerivedStateFromError(error: Error): State {
    return { error };
  }

  override componentDidCatch(error: Error): void {
    console.error(`Aisle: <${this.props.element.localName}>:`, error);
  }

  override render() {
    const { element, children } = this.props;
    const { error } = this.state;
    const alert = error && (
      <div className="aisle aisle-error" role="alert">
        {error instanceof NotLoadedError ? (
          <>
            <strong className="aisle-error-title">{wordsFor(element).searchFailed}</strong>
            <p className="aisle-error-cause">{error.message}</p>
            <button
              type="button"
              className="aisle-button"
              onClick={() => this.setState({ error: undefined })}
            >
              {wordsFor(element).retry}
            </button>
          </>
        ) : (
          `<${element.localName}>: ${error.message}`
        )}
      </div>
    );
    return createPortal(alert ?? children, element.view);
  }
}
