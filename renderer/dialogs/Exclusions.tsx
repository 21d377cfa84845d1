import type { ReactNode } from 'react';
import type { ExclusionTable } from '#shared/views/table.ts';
import { useText } from '../link/text.ts';

/** Ie-130's figure 2, for each post. */
export function Exclusions({ tables }: { tables: readonly ExclusionTable[] }): ReactNode {
  const { t } = useText();
  return tables.map(({ post, groups }) => (
    <table key={post} className="ruled">
      <thead>
        <tr>
          <th scope="col">
            {tables.length > 1 && `${post}: `}
            {t('exclusions.group')}
          </th>
          <th scope="col" colSpan={2}>
            {t('exclusions.signals')}
          </th>
          {groups.map((_, index) => (
            <th key={index} scope="col">
              {index + 1}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {groups.map(({ signals, role, direction, excludes }, index) => (
          <tr key={index}>
            <th scope="row">{index + 1}</th>
            <td>{signals.join(', ')}</td>
            <td>
              {t(`exclusions.${role}`)}, {t(`exclusions.${direction}`)}
            </td>
            {excludes.map((excluded, other) => (
              <td key={other}>{excluded && '×'}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  ));
}
