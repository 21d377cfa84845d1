# 130 m of train, good for 120 km/h, every 576 s each way.
format: nastawnia-timetable
version: 1
name: Corridor
station: corridor
trains:
  - {
      number: 1001,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '00:08:00',
      departure: '00:08:00',
      stop: none,
    }
  - {
      number: 1002,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '00:08:00',
      departure: '00:08:00',
      stop: none,
    }
  - {
      number: 1003,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '00:17:36',
      departure: '00:17:36',
      stop: none,
    }
  - {
      number: 1004,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '00:17:36',
      departure: '00:17:36',
      stop: none,
    }
  - {
      number: 1005,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '00:27:12',
      departure: '00:27:12',
      stop: none,
    }
  - {
      number: 1006,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '00:27:12',
      departure: '00:27:12',
      stop: none,
    }
  - {
      number: 1007,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '00:36:48',
      departure: '00:36:48',
      stop: none,
    }
  - {
      number: 1008,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '00:36:48',
      departure: '00:36:48',
      stop: none,
    }
  - {
      number: 1009,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '00:46:24',
      departure: '00:46:24',
      stop: none,
    }
  - {
      number: 1010,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '00:46:24',
      departure: '00:46:24',
      stop: none,
    }
  - {
      number: 1011,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '00:56:00',
      departure: '00:56:00',
      stop: none,
    }
  - {
      number: 1012,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '00:56:00',
      departure: '00:56:00',
      stop: none,
    }
  - {
      number: 1013,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '01:05:36',
      departure: '01:05:36',
      stop: none,
    }
  - {
      number: 1014,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '01:05:36',
      departure: '01:05:36',
      stop: none,
    }
  - {
      number: 1015,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '01:15:12',
      departure: '01:15:12',
      stop: none,
    }
  - {
      number: 1016,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '01:15:12',
      departure: '01:15:12',
      stop: none,
    }
  - {
      number: 1017,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '01:24:48',
      departure: '01:24:48',
      stop: none,
    }
  - {
      number: 1018,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '01:24:48',
      departure: '01:24:48',
      stop: none,
    }
  - {
      number: 1019,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '01:34:24',
      departure: '01:34:24',
      stop: none,
    }
  - {
      number: 1020,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '01:34:24',
      departure: '01:34:24',
      stop: none,
    }
  - {
      number: 1021,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '01:44:00',
      departure: '01:44:00',
      stop: none,
    }
  - {
      number: 1022,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '01:44:00',
      departure: '01:44:00',
      stop: none,
    }
  - {
      number: 1023,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '01:53:36',
      departure: '01:53:36',
      stop: none,
    }
  - {
      number: 1024,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '01:53:36',
      departure: '01:53:36',
      stop: none,
    }
  - {
      number: 1025,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '02:03:12',
      departure: '02:03:12',
      stop: none,
    }
  - {
      number: 1026,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '02:03:12',
      departure: '02:03:12',
      stop: none,
    }
  - {
      number: 1027,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '02:12:48',
      departure: '02:12:48',
      stop: none,
    }
  - {
      number: 1028,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '02:12:48',
      departure: '02:12:48',
      stop: none,
    }
  - {
      number: 1029,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '02:22:24',
      departure: '02:22:24',
      stop: none,
    }
  - {
      number: 1030,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '02:22:24',
      departure: '02:22:24',
      stop: none,
    }
  - {
      number: 1031,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '02:32:00',
      departure: '02:32:00',
      stop: none,
    }
  - {
      number: 1032,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '02:32:00',
      departure: '02:32:00',
      stop: none,
    }
  - {
      number: 1033,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '02:41:36',
      departure: '02:41:36',
      stop: none,
    }
  - {
      number: 1034,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '02:41:36',
      departure: '02:41:36',
      stop: none,
    }
  - {
      number: 1035,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '02:51:12',
      departure: '02:51:12',
      stop: none,
    }
  - {
      number: 1036,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '02:51:12',
      departure: '02:51:12',
      stop: none,
    }
  - {
      number: 1037,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '03:00:48',
      departure: '03:00:48',
      stop: none,
    }
  - {
      number: 1038,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '03:00:48',
      departure: '03:00:48',
      stop: none,
    }
  - {
      number: 1039,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '03:10:24',
      departure: '03:10:24',
      stop: none,
    }
  - {
      number: 1040,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '03:10:24',
      departure: '03:10:24',
      stop: none,
    }
  - {
      number: 1041,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '03:20:00',
      departure: '03:20:00',
      stop: none,
    }
  - {
      number: 1042,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '03:20:00',
      departure: '03:20:00',
      stop: none,
    }
  - {
      number: 1043,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '03:29:36',
      departure: '03:29:36',
      stop: none,
    }
  - {
      number: 1044,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '03:29:36',
      departure: '03:29:36',
      stop: none,
    }
  - {
      number: 1045,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '03:39:12',
      departure: '03:39:12',
      stop: none,
    }
  - {
      number: 1046,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '03:39:12',
      departure: '03:39:12',
      stop: none,
    }
  - {
      number: 1047,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '03:48:48',
      departure: '03:48:48',
      stop: none,
    }
  - {
      number: 1048,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '03:48:48',
      departure: '03:48:48',
      stop: none,
    }
  - {
      number: 1049,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '03:58:24',
      departure: '03:58:24',
      stop: none,
    }
  - {
      number: 1050,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '03:58:24',
      departure: '03:58:24',
      stop: none,
    }
  - {
      number: 1051,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '04:08:00',
      departure: '04:08:00',
      stop: none,
    }
  - {
      number: 1052,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '04:08:00',
      departure: '04:08:00',
      stop: none,
    }
  - {
      number: 1053,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '04:17:36',
      departure: '04:17:36',
      stop: none,
    }
  - {
      number: 1054,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '04:17:36',
      departure: '04:17:36',
      stop: none,
    }
  - {
      number: 1055,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '04:27:12',
      departure: '04:27:12',
      stop: none,
    }
  - {
      number: 1056,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '04:27:12',
      departure: '04:27:12',
      stop: none,
    }
  - {
      number: 1057,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '04:36:48',
      departure: '04:36:48',
      stop: none,
    }
  - {
      number: 1058,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '04:36:48',
      departure: '04:36:48',
      stop: none,
    }
  - {
      number: 1059,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '04:46:24',
      departure: '04:46:24',
      stop: none,
    }
  - {
      number: 1060,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '04:46:24',
      departure: '04:46:24',
      stop: none,
    }
  - {
      number: 1061,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '04:56:00',
      departure: '04:56:00',
      stop: none,
    }
  - {
      number: 1062,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '04:56:00',
      departure: '04:56:00',
      stop: none,
    }
  - {
      number: 1063,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '05:05:36',
      departure: '05:05:36',
      stop: none,
    }
  - {
      number: 1064,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '05:05:36',
      departure: '05:05:36',
      stop: none,
    }
  - {
      number: 1065,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '05:15:12',
      departure: '05:15:12',
      stop: none,
    }
  - {
      number: 1066,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '05:15:12',
      departure: '05:15:12',
      stop: none,
    }
  - {
      number: 1067,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '05:24:48',
      departure: '05:24:48',
      stop: none,
    }
  - {
      number: 1068,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '05:24:48',
      departure: '05:24:48',
      stop: none,
    }
  - {
      number: 1069,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '05:34:24',
      departure: '05:34:24',
      stop: none,
    }
  - {
      number: 1070,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '05:34:24',
      departure: '05:34:24',
      stop: none,
    }
  - {
      number: 1071,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '05:44:00',
      departure: '05:44:00',
      stop: none,
    }
  - {
      number: 1072,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '05:44:00',
      departure: '05:44:00',
      stop: none,
    }
  - {
      number: 1073,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '05:53:36',
      departure: '05:53:36',
      stop: none,
    }
  - {
      number: 1074,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '05:53:36',
      departure: '05:53:36',
      stop: none,
    }
  - {
      number: 1075,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '06:03:12',
      departure: '06:03:12',
      stop: none,
    }
  - {
      number: 1076,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '06:03:12',
      departure: '06:03:12',
      stop: none,
    }
  - {
      number: 1077,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '06:12:48',
      departure: '06:12:48',
      stop: none,
    }
  - {
      number: 1078,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '06:12:48',
      departure: '06:12:48',
      stop: none,
    }
  - {
      number: 1079,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '06:22:24',
      departure: '06:22:24',
      stop: none,
    }
  - {
      number: 1080,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '06:22:24',
      departure: '06:22:24',
      stop: none,
    }
  - {
      number: 1081,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '06:32:00',
      departure: '06:32:00',
      stop: none,
    }
  - {
      number: 1082,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '06:32:00',
      departure: '06:32:00',
      stop: none,
    }
  - {
      number: 1083,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '06:41:36',
      departure: '06:41:36',
      stop: none,
    }
  - {
      number: 1084,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '06:41:36',
      departure: '06:41:36',
      stop: none,
    }
  - {
      number: 1085,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '06:51:12',
      departure: '06:51:12',
      stop: none,
    }
  - {
      number: 1086,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '06:51:12',
      departure: '06:51:12',
      stop: none,
    }
  - {
      number: 1087,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '07:00:48',
      departure: '07:00:48',
      stop: none,
    }
  - {
      number: 1088,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '07:00:48',
      departure: '07:00:48',
      stop: none,
    }
  - {
      number: 1089,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '07:10:24',
      departure: '07:10:24',
      stop: none,
    }
  - {
      number: 1090,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '07:10:24',
      departure: '07:10:24',
      stop: none,
    }
  - {
      number: 1091,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '07:20:00',
      departure: '07:20:00',
      stop: none,
    }
  - {
      number: 1092,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '07:20:00',
      departure: '07:20:00',
      stop: none,
    }
  - {
      number: 1093,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '07:29:36',
      departure: '07:29:36',
      stop: none,
    }
  - {
      number: 1094,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '07:29:36',
      departure: '07:29:36',
      stop: none,
    }
  - {
      number: 1095,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '07:39:12',
      departure: '07:39:12',
      stop: none,
    }
  - {
      number: 1096,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '07:39:12',
      departure: '07:39:12',
      stop: none,
    }
  - {
      number: 1097,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '07:48:48',
      departure: '07:48:48',
      stop: none,
    }
  - {
      number: 1098,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '07:48:48',
      departure: '07:48:48',
      stop: none,
    }
  - {
      number: 1099,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '07:58:24',
      departure: '07:58:24',
      stop: none,
    }
  - {
      number: 1100,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '07:58:24',
      departure: '07:58:24',
      stop: none,
    }
  - {
      number: 1101,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '08:08:00',
      departure: '08:08:00',
      stop: none,
    }
  - {
      number: 1102,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '08:08:00',
      departure: '08:08:00',
      stop: none,
    }
  - {
      number: 1103,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '08:17:36',
      departure: '08:17:36',
      stop: none,
    }
  - {
      number: 1104,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '08:17:36',
      departure: '08:17:36',
      stop: none,
    }
  - {
      number: 1105,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '08:27:12',
      departure: '08:27:12',
      stop: none,
    }
  - {
      number: 1106,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '08:27:12',
      departure: '08:27:12',
      stop: none,
    }
  - {
      number: 1107,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '08:36:48',
      departure: '08:36:48',
      stop: none,
    }
  - {
      number: 1108,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '08:36:48',
      departure: '08:36:48',
      stop: none,
    }
  - {
      number: 1109,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '08:46:24',
      departure: '08:46:24',
      stop: none,
    }
  - {
      number: 1110,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '08:46:24',
      departure: '08:46:24',
      stop: none,
    }
  - {
      number: 1111,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '08:56:00',
      departure: '08:56:00',
      stop: none,
    }
  - {
      number: 1112,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '08:56:00',
      departure: '08:56:00',
      stop: none,
    }
  - {
      number: 1113,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '09:05:36',
      departure: '09:05:36',
      stop: none,
    }
  - {
      number: 1114,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '09:05:36',
      departure: '09:05:36',
      stop: none,
    }
  - {
      number: 1115,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '09:15:12',
      departure: '09:15:12',
      stop: none,
    }
  - {
      number: 1116,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '09:15:12',
      departure: '09:15:12',
      stop: none,
    }
  - {
      number: 1117,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '09:24:48',
      departure: '09:24:48',
      stop: none,
    }
  - {
      number: 1118,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '09:24:48',
      departure: '09:24:48',
      stop: none,
    }
  - {
      number: 1119,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '09:34:24',
      departure: '09:34:24',
      stop: none,
    }
  - {
      number: 1120,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '09:34:24',
      departure: '09:34:24',
      stop: none,
    }
  - {
      number: 1121,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '09:44:00',
      departure: '09:44:00',
      stop: none,
    }
  - {
      number: 1122,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '09:44:00',
      departure: '09:44:00',
      stop: none,
    }
  - {
      number: 1123,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '09:53:36',
      departure: '09:53:36',
      stop: none,
    }
  - {
      number: 1124,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '09:53:36',
      departure: '09:53:36',
      stop: none,
    }
  - {
      number: 1125,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '10:03:12',
      departure: '10:03:12',
      stop: none,
    }
  - {
      number: 1126,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '10:03:12',
      departure: '10:03:12',
      stop: none,
    }
  - {
      number: 1127,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '10:12:48',
      departure: '10:12:48',
      stop: none,
    }
  - {
      number: 1128,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '10:12:48',
      departure: '10:12:48',
      stop: none,
    }
  - {
      number: 1129,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '10:22:24',
      departure: '10:22:24',
      stop: none,
    }
  - {
      number: 1130,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '10:22:24',
      departure: '10:22:24',
      stop: none,
    }
  - {
      number: 1131,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '10:32:00',
      departure: '10:32:00',
      stop: none,
    }
  - {
      number: 1132,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '10:32:00',
      departure: '10:32:00',
      stop: none,
    }
  - {
      number: 1133,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '10:41:36',
      departure: '10:41:36',
      stop: none,
    }
  - {
      number: 1134,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '10:41:36',
      departure: '10:41:36',
      stop: none,
    }
  - {
      number: 1135,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '10:51:12',
      departure: '10:51:12',
      stop: none,
    }
  - {
      number: 1136,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '10:51:12',
      departure: '10:51:12',
      stop: none,
    }
  - {
      number: 1137,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '11:00:48',
      departure: '11:00:48',
      stop: none,
    }
  - {
      number: 1138,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '11:00:48',
      departure: '11:00:48',
      stop: none,
    }
  - {
      number: 1139,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '11:10:24',
      departure: '11:10:24',
      stop: none,
    }
  - {
      number: 1140,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '11:10:24',
      departure: '11:10:24',
      stop: none,
    }
  - {
      number: 1141,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '11:20:00',
      departure: '11:20:00',
      stop: none,
    }
  - {
      number: 1142,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '11:20:00',
      departure: '11:20:00',
      stop: none,
    }
  - {
      number: 1143,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '11:29:36',
      departure: '11:29:36',
      stop: none,
    }
  - {
      number: 1144,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '11:29:36',
      departure: '11:29:36',
      stop: none,
    }
  - {
      number: 1145,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '11:39:12',
      departure: '11:39:12',
      stop: none,
    }
  - {
      number: 1146,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '11:39:12',
      departure: '11:39:12',
      stop: none,
    }
  - {
      number: 1147,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '11:48:48',
      departure: '11:48:48',
      stop: none,
    }
  - {
      number: 1148,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '11:48:48',
      departure: '11:48:48',
      stop: none,
    }
  - {
      number: 1149,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '11:58:24',
      departure: '11:58:24',
      stop: none,
    }
  - {
      number: 1150,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '11:58:24',
      departure: '11:58:24',
      stop: none,
    }
  - {
      number: 1151,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '12:08:00',
      departure: '12:08:00',
      stop: none,
    }
  - {
      number: 1152,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '12:08:00',
      departure: '12:08:00',
      stop: none,
    }
  - {
      number: 1153,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '12:17:36',
      departure: '12:17:36',
      stop: none,
    }
  - {
      number: 1154,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '12:17:36',
      departure: '12:17:36',
      stop: none,
    }
  - {
      number: 1155,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '12:27:12',
      departure: '12:27:12',
      stop: none,
    }
  - {
      number: 1156,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '12:27:12',
      departure: '12:27:12',
      stop: none,
    }
  - {
      number: 1157,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '12:36:48',
      departure: '12:36:48',
      stop: none,
    }
  - {
      number: 1158,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '12:36:48',
      departure: '12:36:48',
      stop: none,
    }
  - {
      number: 1159,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '12:46:24',
      departure: '12:46:24',
      stop: none,
    }
  - {
      number: 1160,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '12:46:24',
      departure: '12:46:24',
      stop: none,
    }
  - {
      number: 1161,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '12:56:00',
      departure: '12:56:00',
      stop: none,
    }
  - {
      number: 1162,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '12:56:00',
      departure: '12:56:00',
      stop: none,
    }
  - {
      number: 1163,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '13:05:36',
      departure: '13:05:36',
      stop: none,
    }
  - {
      number: 1164,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '13:05:36',
      departure: '13:05:36',
      stop: none,
    }
  - {
      number: 1165,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '13:15:12',
      departure: '13:15:12',
      stop: none,
    }
  - {
      number: 1166,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '13:15:12',
      departure: '13:15:12',
      stop: none,
    }
  - {
      number: 1167,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '13:24:48',
      departure: '13:24:48',
      stop: none,
    }
  - {
      number: 1168,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '13:24:48',
      departure: '13:24:48',
      stop: none,
    }
  - {
      number: 1169,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '13:34:24',
      departure: '13:34:24',
      stop: none,
    }
  - {
      number: 1170,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '13:34:24',
      departure: '13:34:24',
      stop: none,
    }
  - {
      number: 1171,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '13:44:00',
      departure: '13:44:00',
      stop: none,
    }
  - {
      number: 1172,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '13:44:00',
      departure: '13:44:00',
      stop: none,
    }
  - {
      number: 1173,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '13:53:36',
      departure: '13:53:36',
      stop: none,
    }
  - {
      number: 1174,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '13:53:36',
      departure: '13:53:36',
      stop: none,
    }
  - {
      number: 1175,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '14:03:12',
      departure: '14:03:12',
      stop: none,
    }
  - {
      number: 1176,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '14:03:12',
      departure: '14:03:12',
      stop: none,
    }
  - {
      number: 1177,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '14:12:48',
      departure: '14:12:48',
      stop: none,
    }
  - {
      number: 1178,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '14:12:48',
      departure: '14:12:48',
      stop: none,
    }
  - {
      number: 1179,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '14:22:24',
      departure: '14:22:24',
      stop: none,
    }
  - {
      number: 1180,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '14:22:24',
      departure: '14:22:24',
      stop: none,
    }
  - {
      number: 1181,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '14:32:00',
      departure: '14:32:00',
      stop: none,
    }
  - {
      number: 1182,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '14:32:00',
      departure: '14:32:00',
      stop: none,
    }
  - {
      number: 1183,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '14:41:36',
      departure: '14:41:36',
      stop: none,
    }
  - {
      number: 1184,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '14:41:36',
      departure: '14:41:36',
      stop: none,
    }
  - {
      number: 1185,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '14:51:12',
      departure: '14:51:12',
      stop: none,
    }
  - {
      number: 1186,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '14:51:12',
      departure: '14:51:12',
      stop: none,
    }
  - {
      number: 1187,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '15:00:48',
      departure: '15:00:48',
      stop: none,
    }
  - {
      number: 1188,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '15:00:48',
      departure: '15:00:48',
      stop: none,
    }
  - {
      number: 1189,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '15:10:24',
      departure: '15:10:24',
      stop: none,
    }
  - {
      number: 1190,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '15:10:24',
      departure: '15:10:24',
      stop: none,
    }
  - {
      number: 1191,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '15:20:00',
      departure: '15:20:00',
      stop: none,
    }
  - {
      number: 1192,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '15:20:00',
      departure: '15:20:00',
      stop: none,
    }
  - {
      number: 1193,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '15:29:36',
      departure: '15:29:36',
      stop: none,
    }
  - {
      number: 1194,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '15:29:36',
      departure: '15:29:36',
      stop: none,
    }
  - {
      number: 1195,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '15:39:12',
      departure: '15:39:12',
      stop: none,
    }
  - {
      number: 1196,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '15:39:12',
      departure: '15:39:12',
      stop: none,
    }
  - {
      number: 1197,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '15:48:48',
      departure: '15:48:48',
      stop: none,
    }
  - {
      number: 1198,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '15:48:48',
      departure: '15:48:48',
      stop: none,
    }
  - {
      number: 1199,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '15:58:24',
      departure: '15:58:24',
      stop: none,
    }
  - {
      number: 1200,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '15:58:24',
      departure: '15:58:24',
      stop: none,
    }
  - {
      number: 1201,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '16:08:00',
      departure: '16:08:00',
      stop: none,
    }
  - {
      number: 1202,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '16:08:00',
      departure: '16:08:00',
      stop: none,
    }
  - {
      number: 1203,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '16:17:36',
      departure: '16:17:36',
      stop: none,
    }
  - {
      number: 1204,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '16:17:36',
      departure: '16:17:36',
      stop: none,
    }
  - {
      number: 1205,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '16:27:12',
      departure: '16:27:12',
      stop: none,
    }
  - {
      number: 1206,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '16:27:12',
      departure: '16:27:12',
      stop: none,
    }
  - {
      number: 1207,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '16:36:48',
      departure: '16:36:48',
      stop: none,
    }
  - {
      number: 1208,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '16:36:48',
      departure: '16:36:48',
      stop: none,
    }
  - {
      number: 1209,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '16:46:24',
      departure: '16:46:24',
      stop: none,
    }
  - {
      number: 1210,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '16:46:24',
      departure: '16:46:24',
      stop: none,
    }
  - {
      number: 1211,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '16:56:00',
      departure: '16:56:00',
      stop: none,
    }
  - {
      number: 1212,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '16:56:00',
      departure: '16:56:00',
      stop: none,
    }
  - {
      number: 1213,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '17:05:36',
      departure: '17:05:36',
      stop: none,
    }
  - {
      number: 1214,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '17:05:36',
      departure: '17:05:36',
      stop: none,
    }
  - {
      number: 1215,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '17:15:12',
      departure: '17:15:12',
      stop: none,
    }
  - {
      number: 1216,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '17:15:12',
      departure: '17:15:12',
      stop: none,
    }
  - {
      number: 1217,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '17:24:48',
      departure: '17:24:48',
      stop: none,
    }
  - {
      number: 1218,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '17:24:48',
      departure: '17:24:48',
      stop: none,
    }
  - {
      number: 1219,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '17:34:24',
      departure: '17:34:24',
      stop: none,
    }
  - {
      number: 1220,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '17:34:24',
      departure: '17:34:24',
      stop: none,
    }
  - {
      number: 1221,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '17:44:00',
      departure: '17:44:00',
      stop: none,
    }
  - {
      number: 1222,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '17:44:00',
      departure: '17:44:00',
      stop: none,
    }
  - {
      number: 1223,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '17:53:36',
      departure: '17:53:36',
      stop: none,
    }
  - {
      number: 1224,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '17:53:36',
      departure: '17:53:36',
      stop: none,
    }
  - {
      number: 1225,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '18:03:12',
      departure: '18:03:12',
      stop: none,
    }
  - {
      number: 1226,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '18:03:12',
      departure: '18:03:12',
      stop: none,
    }
  - {
      number: 1227,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '18:12:48',
      departure: '18:12:48',
      stop: none,
    }
  - {
      number: 1228,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '18:12:48',
      departure: '18:12:48',
      stop: none,
    }
  - {
      number: 1229,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '18:22:24',
      departure: '18:22:24',
      stop: none,
    }
  - {
      number: 1230,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '18:22:24',
      departure: '18:22:24',
      stop: none,
    }
  - {
      number: 1231,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '18:32:00',
      departure: '18:32:00',
      stop: none,
    }
  - {
      number: 1232,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '18:32:00',
      departure: '18:32:00',
      stop: none,
    }
  - {
      number: 1233,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '18:41:36',
      departure: '18:41:36',
      stop: none,
    }
  - {
      number: 1234,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '18:41:36',
      departure: '18:41:36',
      stop: none,
    }
  - {
      number: 1235,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '18:51:12',
      departure: '18:51:12',
      stop: none,
    }
  - {
      number: 1236,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '18:51:12',
      departure: '18:51:12',
      stop: none,
    }
  - {
      number: 1237,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '19:00:48',
      departure: '19:00:48',
      stop: none,
    }
  - {
      number: 1238,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '19:00:48',
      departure: '19:00:48',
      stop: none,
    }
  - {
      number: 1239,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '19:10:24',
      departure: '19:10:24',
      stop: none,
    }
  - {
      number: 1240,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '19:10:24',
      departure: '19:10:24',
      stop: none,
    }
  - {
      number: 1241,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '19:20:00',
      departure: '19:20:00',
      stop: none,
    }
  - {
      number: 1242,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '19:20:00',
      departure: '19:20:00',
      stop: none,
    }
  - {
      number: 1243,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '19:29:36',
      departure: '19:29:36',
      stop: none,
    }
  - {
      number: 1244,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '19:29:36',
      departure: '19:29:36',
      stop: none,
    }
  - {
      number: 1245,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '19:39:12',
      departure: '19:39:12',
      stop: none,
    }
  - {
      number: 1246,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '19:39:12',
      departure: '19:39:12',
      stop: none,
    }
  - {
      number: 1247,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '19:48:48',
      departure: '19:48:48',
      stop: none,
    }
  - {
      number: 1248,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '19:48:48',
      departure: '19:48:48',
      stop: none,
    }
  - {
      number: 1249,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '19:58:24',
      departure: '19:58:24',
      stop: none,
    }
  - {
      number: 1250,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '19:58:24',
      departure: '19:58:24',
      stop: none,
    }
  - {
      number: 1251,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '20:08:00',
      departure: '20:08:00',
      stop: none,
    }
  - {
      number: 1252,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '20:08:00',
      departure: '20:08:00',
      stop: none,
    }
  - {
      number: 1253,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '20:17:36',
      departure: '20:17:36',
      stop: none,
    }
  - {
      number: 1254,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '20:17:36',
      departure: '20:17:36',
      stop: none,
    }
  - {
      number: 1255,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '20:27:12',
      departure: '20:27:12',
      stop: none,
    }
  - {
      number: 1256,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '20:27:12',
      departure: '20:27:12',
      stop: none,
    }
  - {
      number: 1257,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '20:36:48',
      departure: '20:36:48',
      stop: none,
    }
  - {
      number: 1258,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '20:36:48',
      departure: '20:36:48',
      stop: none,
    }
  - {
      number: 1259,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '20:46:24',
      departure: '20:46:24',
      stop: none,
    }
  - {
      number: 1260,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '20:46:24',
      departure: '20:46:24',
      stop: none,
    }
  - {
      number: 1261,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '20:56:00',
      departure: '20:56:00',
      stop: none,
    }
  - {
      number: 1262,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '20:56:00',
      departure: '20:56:00',
      stop: none,
    }
  - {
      number: 1263,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '21:05:36',
      departure: '21:05:36',
      stop: none,
    }
  - {
      number: 1264,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '21:05:36',
      departure: '21:05:36',
      stop: none,
    }
  - {
      number: 1265,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '21:15:12',
      departure: '21:15:12',
      stop: none,
    }
  - {
      number: 1266,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '21:15:12',
      departure: '21:15:12',
      stop: none,
    }
  - {
      number: 1267,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '21:24:48',
      departure: '21:24:48',
      stop: none,
    }
  - {
      number: 1268,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '21:24:48',
      departure: '21:24:48',
      stop: none,
    }
  - {
      number: 1269,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '21:34:24',
      departure: '21:34:24',
      stop: none,
    }
  - {
      number: 1270,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '21:34:24',
      departure: '21:34:24',
      stop: none,
    }
  - {
      number: 1271,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '21:44:00',
      departure: '21:44:00',
      stop: none,
    }
  - {
      number: 1272,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '21:44:00',
      departure: '21:44:00',
      stop: none,
    }
  - {
      number: 1273,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '21:53:36',
      departure: '21:53:36',
      stop: none,
    }
  - {
      number: 1274,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '21:53:36',
      departure: '21:53:36',
      stop: none,
    }
  - {
      number: 1275,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '22:03:12',
      departure: '22:03:12',
      stop: none,
    }
  - {
      number: 1276,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '22:03:12',
      departure: '22:03:12',
      stop: none,
    }
  - {
      number: 1277,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '22:12:48',
      departure: '22:12:48',
      stop: none,
    }
  - {
      number: 1278,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '22:12:48',
      departure: '22:12:48',
      stop: none,
    }
  - {
      number: 1279,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '22:22:24',
      departure: '22:22:24',
      stop: none,
    }
  - {
      number: 1280,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '22:22:24',
      departure: '22:22:24',
      stop: none,
    }
  - {
      number: 1281,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '22:32:00',
      departure: '22:32:00',
      stop: none,
    }
  - {
      number: 1282,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '22:32:00',
      departure: '22:32:00',
      stop: none,
    }
  - {
      number: 1283,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '22:41:36',
      departure: '22:41:36',
      stop: none,
    }
  - {
      number: 1284,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '22:41:36',
      departure: '22:41:36',
      stop: none,
    }
  - {
      number: 1285,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '22:51:12',
      departure: '22:51:12',
      stop: none,
    }
  - {
      number: 1286,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '22:51:12',
      departure: '22:51:12',
      stop: none,
    }
  - {
      number: 1287,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '23:00:48',
      departure: '23:00:48',
      stop: none,
    }
  - {
      number: 1288,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '23:00:48',
      departure: '23:00:48',
      stop: none,
    }
  - {
      number: 1289,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '23:10:24',
      departure: '23:10:24',
      stop: none,
    }
  - {
      number: 1290,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '23:10:24',
      departure: '23:10:24',
      stop: none,
    }
  - {
      number: 1291,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '23:20:00',
      departure: '23:20:00',
      stop: none,
    }
  - {
      number: 1292,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '23:20:00',
      departure: '23:20:00',
      stop: none,
    }
  - {
      number: 1293,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '23:29:36',
      departure: '23:29:36',
      stop: none,
    }
  - {
      number: 1294,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '23:29:36',
      departure: '23:29:36',
      stop: none,
    }
  - {
      number: 1295,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '23:39:12',
      departure: '23:39:12',
      stop: none,
    }
  - {
      number: 1296,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '23:39:12',
      departure: '23:39:12',
      stop: none,
    }
  - {
      number: 1297,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '23:48:48',
      departure: '23:48:48',
      stop: none,
    }
  - {
      number: 1298,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '23:48:48',
      departure: '23:48:48',
      stop: none,
    }
  - {
      number: 1299,
      consist: ET41+4x111A,
      from: 1A,
      to: 1B,
      arrival: '23:58:24',
      departure: '23:58:24',
      stop: none,
    }
  - {
      number: 1300,
      consist: ET41+4x111A,
      from: 2B,
      to: 2A,
      arrival: '23:58:24',
      departure: '23:58:24',
      stop: none,
    }
