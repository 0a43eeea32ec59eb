import { Checker } from '../../../../src/components/workers/checking/client.ts';

/** A checker whose workers do only what the test tells them to. */
export function fakeChecker() {
  const workers = [];
  const checker = new Checker(() => {
    const worker = {
      requests: [],
      ended: false,
      postMessage: (request) => worker.requests.push(request),
      terminate: () => (worker.ended = true),
      say: (data) => worker.onmessage({ data }),
      ready: () => worker.say({ kind: 'ready' }),
      answer: (result) => worker.say({ kind: 'result', result }),
      crash: (message) => worker.onerror({ message, preventDefault() {} }),
    };
    workers.push(worker);
    return worker;
  });
  return { checker, workers };
}
