# yaml-language-server: $schema=station.schema.json
format: nastawnia-station
version: 1
id: halt
name: Halt
neighbours:
  - { id: We, name: West, km: 0 }
  - { id: Ea, name: East, km: 10 }
lines:
  - { id: west, from: We, to: Ha.LW, block: eap, speed: 100 }
  - { id: east, from: Ha.LE, to: Ea, block: c, permission: Ha, speed: 100 }
posts:
  - id: Ha
    name: Halt
    speed: 100
    ends:
      - { id: LW, kind: line, km: 4.5, desk: [0, 0] }
      - { id: LE, kind: line, km: 5.5, desk: [40, 0] }
    tracks:
      - id: main
        from: LW
        to: LE
        pieces: [{ section: itA, to: 4.7 }, { section: it1, to: 5.3 }, { section: itB }]
    stationTracks: [{ number: 1, section: it1 }]
    signals:
      - { id: A, kind: main, track: main, km: 4.5, facing: up }
      - { id: C, kind: main, track: main, km: 4.7, facing: down }
      - { id: D, kind: main, track: main, km: 5.3, facing: up }
      - { id: B, kind: main, track: main, km: 5.5, facing: down }
