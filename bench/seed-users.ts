import { execFileSync } from 'node:child_process';

export function seedUsers(DATABASE_URL: string, count: number): void {
  execFileSync(process.execPath, ['dist/server/main.js', 'seed', '--users', `${count}`], {
    env: { DATABASE_URL },
    stdio: 'inherit',
  });
}
