import { startServer } from './server.js';

const receive = startServer((reply) => postMessage(reply));
onmessage = ({ data }) => receive(data);
