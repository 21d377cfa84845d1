# The engine's benchmark against SUMO: 24 km of double track in twenty block sections of 1,200 m.
# A world needs a post, so the eleventh section is a station track between two worked signals.
format: nastawnia-station
version: 1
id: corridor
name: Corridor
neighbours:
  - { id: We, name: West, km: 0 }
  - { id: Ea, name: East, km: 24 }
lines:
  - {
      id: west-1,
      from: We,
      to: Co.1A,
      block: eac,
      normal: up,
      speed: 120,
      sections:
        [
          { id: w1-1, to: 1.2 },
          { id: w1-2, to: 2.4 },
          { id: w1-3, to: 3.6 },
          { id: w1-4, to: 4.8 },
          { id: w1-5, to: 6.0 },
          { id: w1-6, to: 7.2 },
          { id: w1-7, to: 8.4 },
          { id: w1-8, to: 9.6 },
          { id: w1-9, to: 10.8 },
          { id: w1-10 },
        ],
    }
  - {
      id: east-1,
      from: Co.1B,
      to: Ea,
      block: eac,
      normal: up,
      speed: 120,
      sections:
        [
          { id: e1-1, to: 14.4 },
          { id: e1-2, to: 15.6 },
          { id: e1-3, to: 16.8 },
          { id: e1-4, to: 18.0 },
          { id: e1-5, to: 19.2 },
          { id: e1-6, to: 20.4 },
          { id: e1-7, to: 21.6 },
          { id: e1-8, to: 22.8 },
          { id: e1-9 },
        ],
    }
  - {
      id: west-2,
      from: We,
      to: Co.2A,
      block: eac,
      normal: down,
      speed: 120,
      sections:
        [
          { id: w2-1, to: 1.2 },
          { id: w2-2, to: 2.4 },
          { id: w2-3, to: 3.6 },
          { id: w2-4, to: 4.8 },
          { id: w2-5, to: 6.0 },
          { id: w2-6, to: 7.2 },
          { id: w2-7, to: 8.4 },
          { id: w2-8, to: 9.6 },
          { id: w2-9, to: 10.8 },
          { id: w2-10 },
        ],
    }
  - {
      id: east-2,
      from: Co.2B,
      to: Ea,
      block: eac,
      normal: down,
      speed: 120,
      sections:
        [
          { id: e2-1, to: 14.4 },
          { id: e2-2, to: 15.6 },
          { id: e2-3, to: 16.8 },
          { id: e2-4, to: 18.0 },
          { id: e2-5, to: 19.2 },
          { id: e2-6, to: 20.4 },
          { id: e2-7, to: 21.6 },
          { id: e2-8, to: 22.8 },
          { id: e2-9 },
        ],
    }
posts:
  - id: Co
    name: Corridor
    speed: 120
    ends:
      - { id: 1A, kind: line, km: 12.0, desk: [0, 5] }
      - { id: 2A, kind: line, km: 12.0, desk: [0, 0] }
      - { id: 1B, kind: line, km: 13.2, desk: [40, 5] }
      - { id: 2B, kind: line, km: 13.2, desk: [40, 0] }
    tracks:
      - {
          id: t1,
          from: 1A,
          to: 1B,
          pieces: [{ section: it1a, to: 12.1 }, { section: it1, to: 13.1 }, { section: it1b }],
        }
      - {
          id: t2,
          from: 2A,
          to: 2B,
          pieces: [{ section: it2a, to: 12.1 }, { section: it2, to: 13.1 }, { section: it2b }],
        }
    stationTracks: [{ number: 1, section: it1 }, { number: 2, section: it2 }]
    signals:
      - { id: A1, kind: main, track: t1, km: 12.0, facing: up }
      - { id: C1, kind: main, track: t1, km: 12.1, facing: down }
      - { id: E1, kind: main, track: t1, km: 13.1, facing: up }
      - { id: P1, kind: main, track: t1, km: 13.2, facing: down }
      - { id: A2, kind: main, track: t2, km: 12.0, facing: up }
      - { id: C2, kind: main, track: t2, km: 12.1, facing: down }
      - { id: E2, kind: main, track: t2, km: 13.1, facing: up }
      - { id: P2, kind: main, track: t2, km: 13.2, facing: down }
