// Renders the docs' forms. For test files that run in jsdom.
import { fireEvent } from '@testing-library/dom';
import { createElement } from 'react';
import { createRoot } from 'react-dom/client';
import { createApp } from 'vue';

export function mountReact(component, props, element) {
  const root = createRoot(element);
  root.render(createElement(component, props));
  return root;
}

export function mountVue(component, props, element) {
  const app = createApp(component, props);
  app.mount(element);
  return app;
}

// The debounce runs on fake timers, while React's scheduler holds on to the real ones.
const realTimeout = setTimeout;
export const letRender = () => new Promise((resolve) => realTimeout(resolve, 5));

async function waitFor(assertion, tries = 400) {
  await letRender();
  try {
    assertion();
  } catch (error) {
    if (!tries) throw error;
    await waitFor(assertion, tries - 1);
  }
}

const mounted = [];
beforeEach(() => jest.useFakeTimers({ advanceTimers: true }));
afterEach(() => {
  for (const app of mounted.splice(0)) app.unmount();
  jest.useRealTimers();
});

export async function render(mount, component, props) {
  const element = document.body.appendChild(document.createElement('div'));
  mounted.push(mount(component, props, element));
  const all = (selector) => [...element.querySelectorAll(selector)];
  await waitFor(() => expect(all('input')).not.toHaveLength(0));
  const errors = () => all('[role=alert]').map((alert) => alert.textContent);
  async function changeRows(button, by) {
    const before = all('input').length;
    fireEvent.click(all('button')[button]);
    await waitFor(() => expect(all('input')).toHaveLength(before + by));
  }
  return {
    element,
    errors,
    shows: (...expected) => waitFor(() => expect(errors()).toEqual(expected)),
    submit: () => fireEvent.submit(all('form')[0]),
    type: (index, value) => fireEvent.input(all('input')[index], { target: { value } }),
    addRow: () => changeRows(0, 1),
    removeRow: () => changeRows(1, -1),
  };
}
