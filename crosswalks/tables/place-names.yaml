# Empty until a library adds to them. The built-in names are in codes/places.
version: 1
tables:
  place-names:
    about: >-
      Your own place names, for --set area-codes. Answer with an area code (e-fr---), several
      (e-fr--- e-be---), a local code and its source (e-xr-jm $2czenas), or none to pass a name over.
  period-names:
    about: >-
      Your own names of periods, for --set period-codes. Answer with years (1485-1603) or a period
      code (s8u0).
