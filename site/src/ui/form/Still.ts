import { Component, type ComponentChildren } from "preact";

interface Props {
  isStill: boolean;
  children: ComponentChildren;
}

/** Leaves its children as they are while `isStill` lasts, which gives each frame to what is in sight. */
export class Still extends Component<Props> {
  override shouldComponentUpdate({ isStill }: Props): boolean {
    return !isStill;
  }

  override render(): ComponentChildren {
    return this.props.children;
  }
}
