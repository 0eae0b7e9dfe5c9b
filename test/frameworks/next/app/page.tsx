import { Popover } from 'x-popover-kit/react';
import { Rename } from './Rename';
import { Welcome } from './Welcome';

export default function Page() {
  return (
    <main>
      <button id="save">Save</button>
      <Popover id="tip" for="save" kind="tooltip" showDelay={0}>
        Saves a draft
      </Popover>

      <button id="about" commandfor="details" command="--toggle">
        About
      </button>
      <Popover id="details" label="About">
        <p>Rendered on the server</p>
      </Popover>
      <Rename />
      <Welcome />
    </main>
  );
}
