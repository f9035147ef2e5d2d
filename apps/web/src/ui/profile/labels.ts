import type { FieldName } from '@/state/profile/draft';

export const LABELS: Record<FieldName, string> = {
  name: 'Name',
  email: 'Email',
  role: 'Role',
  status: 'Status',
  gender: 'Gender',
  age: 'Age',
  height: 'Height',
  heightUnit: 'Unit',
  bio: 'Bio',
};
