# Mexico–United States Agreement of 1992, 1605–1705 kHz
# Fill in the blanks. Lines that start with # are optional: remove the # and one space to use one.

administration: SCT               # I.01 The notifying administration.
frequency_khz: 1630               # I.02 The assigned frequency in kHz.
station_name: Tijuana             # I.03 The locality, or the name that the station goes by.
allotment: Tijuana                # I.03 Its city in Annex 4; absent for any other station.
call_sign: NEW                    # I.04 The call sign, which names the record in reports.
country: MEX                      # I.05 MEX or USA.
latitude: 32 29 11 N              # I.06 As 32 29 11 N, or in decimal degrees. WGS 84.
longitude: 116 57 23 W            # I.06 As 116 57 23 W. With no sign or letter it is west. WGS 84.
reason: new                       # I.07 new, modification or cancellation.
date: 2026-12-21                  # I.08 The date of entry into service or of cessation.
day:                              # I.09–12 Operation from sunrise to sunset.
#   power_dbw:                    # I.09 Carrier power into the antenna; 40 dBW is 10 kW.
  power_kw: 10                    # I.09 The same in kilowatts, in place of power_dbw.
  rms_mv_m: 980.3                 # I.10 RMS radiation at 1 km, at that power.
  antenna_type: A                 # I.11 A, one simple tower; B, any other, described in antennas.
  height_deg: 90                  # I.12 The tower's electrical height, for type A.
night:                            # I.13–16 Operation from sunset to sunrise.
#   power_dbw:                    # I.13 Carrier power into the antenna; 40 dBW is 10 kW.
  power_kw: 1                     # I.13 The same in kilowatts, in place of power_dbw.
  rms_mv_m: 310                   # I.14 RMS radiation at 1 km, at that power.
  antenna_type: A                 # I.15 A, one simple tower; B, any other, described in antennas.
  height_deg: 90                  # I.16 The tower's electrical height, for type A.
# remarks:                        # I.17 Anything more.
# antennas:                       # II–IV One entry for each antenna of type B.
#   - hours:                      # II.03 D, day; N, night; DN, both.
#     tower_count:                # II.04 How many towers the antenna has.
#     towers:                     # II.05–12 The towers.
#       - number:                 # II.05 The tower's serial number, from 1.
#         field_ratio:            # II.06 Its field over that of the reference tower.
#         phase_deg:              # II.07 Its field's phase from that of the reference tower.
#         spacing_deg:            # II.08 Electrical distance from its reference point.
#         orientation_deg:        # II.09 Bearing from its reference point, from true north.
#         reference:              # II.10 0, the common reference point; 1, the previous tower.
#         height_deg:             # II.11 The tower's electrical height.
#         structure:              # II.12 0, simple; 1, top-loaded; 2, sectionalised.
#         a_deg:                  # IV.05 Height of the tower (1) or of its lower section (2).
#         b_deg:                  # IV.06 The apparent height of that part, less A.
#         c_deg:                  # IV.07 Total height of a sectionalised tower.
#         d_deg:                  # IV.08 The apparent total height, less C.
#     rms_mv_m:                   # II.13 The theoretical pattern's RMS at 1 km.
#     pattern:                    # II.14 T, theoretical; E, expanded; M, augmented.
#     special_q_mv_m:             # II.15 Replaces the usual Q of an expanded pattern.
#     remarks:                    # II.16 Anything more about the antenna.
#     augmentation_count:         # III.04 How many augmentations pattern M has.
#     augmentations:              # III.05–08 The augmentations of pattern M.
#       - number:                 # III.05 The augmentation's serial number, from 1.
#         radiation_mv_m:         # III.06 Radiation at the central azimuth, at 1 km.
#         azimuth_deg:            # III.07 The middle of the span, from true north.
#         span_deg:               # III.08 The augmentation's whole width.
#     augmentation_remarks:       # III.09 Anything more about the augmentations.
# notified:                       # When it was sent; the earlier one has priority.
# service:                        # other for a non-broadcast station (Art. 2.2).
# class:                          # The class of a 1590 or 1600 kHz station (Art. 7).
# night_usable_mv_m:              # The contour of a 1590 or 1600 kHz station that is protected at night (Art. 7).
# emission:                       # Annex 1 §3.2 to §3.4.
#   class:                        # The class of emission, such as A3E.
#   bandwidth_khz:                # The occupied bandwidth.
#   tolerance_hz:                 # The carrier's tolerance.
# relocation_decision:            # What stays protected (Annex 2 ch. 2 §3).
# community:                      # The community of a non-allotted station (Art. 4.3.2.2).
#   name:                         # The community's name.
#   population:                   # Its inhabitants.
#   latitude:                     # Its centre's latitude, in WGS 84.
#   longitude:                    # Its centre's longitude, in WGS 84.
#   population_source:            # The census that gives it.
# reciprocal:                     # The station offered in return (Art. 4.3.2.2).
#   community:                    # Its community, which is also its site.
#     name:                       # The community's name.
#     population:                 # Its inhabitants.
#     latitude:                   # Its centre's latitude, in WGS 84.
#     longitude:                  # Its centre's longitude, in WGS 84.
#     population_source:          # The census that gives it.
#   frequency_khz:                # Its channel.
#   day:                          # By day.
#     rms_mv_m:                   # RMS radiation at 1 km.
#     tower_count:                # How many towers.
#   night:                        # By night.
#     rms_mv_m:                   # RMS radiation at 1 km.
#     tower_count:                # How many towers.
# coordination:                   # The course of the request (Art. 4.4, 5.5).
#   received:                     # When the other administration received the request.
#   reminded:                     # When the reminder was sent.
#   extension:                    # Whether the other administration asked for more time.
#   answer:                       # Its answer, once given.
