// The most that any Express route could do on this machine: answer with a constant page.
import { sampleUsers } from '@state-lab/shared/sample-data';
import express from 'express';

const items = sampleUsers()
  .slice(20, 30)
  .map((user, index) => ({ ...user, id: index + 1, version: 1 }));

express()
  .disable('etag')
  .get('/', (_request, response) => response.json({ items, page: 1, pageSize: 10, total: 240 }))
  .listen(Number(process.env.PORT), '127.0.0.1');
