import { useState } from 'react';
import { Popover } from 'x-popover-kit/react';

const VIEWS = ['All', 'Open'];

export function Tasks() {
  const [view, setView] = useState('All');
  const [tasks, setTasks] = useState([
    { id: '7', title: 'Pack' },
    { id: '8', title: 'Pack' },
  ]);
  const remove = (id: unknown) => setTasks(tasks.filter((task) => task.id !== id));
  return (
    <>
      <button id="more">More</button>
      <Popover for="more" kind="menu">
        <button onClick={() => setTasks([])}>Clear</button>
      </Popover>

      <button id="view">{view}</button>
      <Popover for="view" kind="listbox" label="View" onSelect={({ value }) => setView(value)}>
        {VIEWS.map((name) => (
          <div key={name} role="option" aria-selected={name === view}>
            {name}
          </div>
        ))}
      </Popover>

      <div id="tasks">
        {tasks.map(({ id, title }) => (
          <button key={id} data-x-item={id}>
            {title}
          </button>
        ))}
      </div>
      <Popover for="tasks" each="button" kind="menu" onHide={({ value, item }) => value === 'delete' && remove(item)}>
        <button value="delete">Delete</button>
      </Popover>
    </>
  );
}
