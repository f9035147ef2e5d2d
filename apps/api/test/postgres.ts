import pg from 'pg';

const SERVER_URL = process.env.TEST_DATABASE_URL;

export async function query(connectionString: string, text: string) {
  const client = new pg.Client({ connectionString });
  await client.connect();
  try {
    return await client.query(text);
  } finally {
    await client.end();
  }
}

/** A database of its own on the test server. `whenDone` is given the function that drops it. */
export async function scratchDatabase(whenDone) {
  const name = `state_lab_test_${crypto.randomUUID().slice(0, 8)}`;
  await query(SERVER_URL, `create database ${name}`);
  whenDone(() => query(SERVER_URL, `drop database ${name} with (force)`));
  return Object.assign(new URL(SERVER_URL), { pathname: name }).href;
}
