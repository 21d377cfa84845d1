import { zipSync } from 'fflate';

const TRIPS = [
  // trip, route, service, short name, then each stop with its times
  ['morning', 'rail', 'weekdays', '', 'west 06:00', 'mid-1 06:10:00 06:11:30', 'east 06:20', 'far 06:40'],
  ['back', 'rail', 'weekdays', 'KD 69502/3', 'east 06:02', 'mid-2 06:11 06:12', 'west 06:22'],
  ['ending', 'extended', 'extra', '', 'west 8:50', 'mid-1 9:00'],
  ['starting', 'rail', 'weekdays', '', 'mid-2 10:00', 'east 10:10'],
  ['untimed', 'rail', 'weekdays', '', 'west 12:00', 'mid-1', 'east 12:20'],
  ['midnight', 'rail', 'weekdays', '', 'east 23:50', 'mid-1 23:59 24:01', 'west 24:10'],
  ['night', 'rail', 'weekdays', '', 'west 24:05', 'mid-1 24:14 24:15', 'east 24:25'],
  ['bus', 'road', 'weekdays', '', 'west 07:00', 'mid-1 07:10', 'east 07:20'],
  ['cancelled', 'rail', 'struck', '', 'west 13:00', 'mid-1 13:10', 'east 13:20'],
  ['sunday', 'rail', 'sundays', '', 'west 14:00', 'mid-1 14:10', 'east 14:20'],
  ['last-year', 'rail', 'old', '', 'west 15:00', 'mid-1 15:10', 'east 15:20'],
  ['elsewhere', 'rail', 'weekdays', '', 'east 16:00', 'far 16:20'],
];

const stopTimes = TRIPS.flatMap(([trip, , , , ...calls]) =>
  calls.map((call, index) => {
    const [stop, arrival = '', departure = arrival] = call.split(' ');
    return `${trip},${arrival},${departure},${stop},${index * 5}`;
  }),
);

/** An invented feed with one of everything that an import has to get right on Wednesday 2025-03-12. */
export const FEED = {
  'stops.txt':
    'stop_id,stop_name,parent_station\nwest,Zachodnia,\nmid,Środkowa,\nmid-1,Peron 1,mid\nmid-2,Peron 2,mid\neast,"Wschodnia, Łąki",\nfar,Daleka,\n',
  'routes.txt': 'route_id,route_type\nrail,2\nextended,106\nroad,3\n',
  'calendar.txt': [
    'service_id,monday,tuesday,wednesday,thursday,friday,saturday,sunday,start_date,end_date',
    'weekdays,1,1,1,1,1,0,0,20250101,20250312',
    'struck,1,1,1,1,1,0,0,20250101,20251231',
    'sundays,0,0,0,0,0,0,1,20250101,20251231',
    'old,1,1,1,1,1,1,1,20240101,20241231',
  ].join('\n'),
  'calendar_dates.txt':
    'service_id,date,exception_type\nextra,20250312,1\nstruck,20250312,2\nweekdays,20250311,2\n',
  'trips.txt': [
    'trip_id,route_id,service_id,trip_short_name',
    ...TRIPS.map((trip) => trip.slice(0, 4).join()),
  ].join('\n'),
  'stop_times.txt': [
    'trip_id,arrival_time,departure_time,stop_id,stop_sequence',
    ...stopTimes.toReversed(),
  ].join('\n'),
};

export function zipped(files, folder = '') {
  return Buffer.from(
    zipSync(
      Object.fromEntries(Object.entries(files).map(([name, text]) => [folder + name, Buffer.from(text)])),
    ),
  );
}
