import { Component, type ComponentChildren } from "preact";

/** A finger that is still on a slider, even at rest, has not settled on a value. */
export function isSliding(): boolean {
  return typeof document === "object" && document.querySelector(".slider:active") !== null;
}

interface Props {
  isStill: boolean;
  children: ComponentChildren;
}

/** Draws its children once as `isStill` begins, and not again until it ends. That leaves each frame to the figure. */
export class Still extends Component<Props> {
  override shouldComponentUpdate({ isStill }: Props): boolean {
    return !(isStill && this.props.isStill);
  }

  override render(): ComponentChildren {
    return this.props.children;
  }
}
