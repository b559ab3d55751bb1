# How areas lie to one another, where their codes do not show it (model-labelled).
# A value lists codes by their beginnings.

# What a country holds under codes of their own: "Martinique (France)" is nwmq---.
holds:
  e-dk---: n-gl lnfa
  e-fr---: nwgp nwmq s-fg i-re i-my i-fs ponl pofp powf n-xl
  e-ne---: nwaw nwbn nwco nweu nwsd nwsn
  e-no---: lnsb lnjn
  e-po---: lnaz lnma
  e-ru---: e-urc e-ure e-urf e-urp e-urr e-urs e-uru e-urw
  e-sp---: lnca f-sh
  n-us---: nwpr nwvi pogu poas poxd
  s-cl---: poea
  s-ec---: pogg

# Areas that share some land, so that neither contradicts the other. A region such as ee-----
# shares land with its whole continent unless this says more.
shares:
  a-ch---: a-cc
  a-is---: awba awgz a-jo
  a-kr---: a-kn a-ko
  a-nw---: a-pp a-io
  a-bn---: a-io a-my a-bx
  a-tu---: e-- ed es
  a-cy---: e-- es
  e-cs---: e-xr e-xo
  e-gx---: e-ge e-gw
  e-uk---: e-gg e-je e-im e-gi
  e-uk-ui: e-gg e-je e-im
  e-ie---: e-uk-ni
  e-ur---: e-ru e-un e-bw e-er e-li e-lv e-mv a-ai a-aj a-gs a-kg a-kz a-ta a-tk a-uz ac
  e-urk--: e-ru a-ai a-aj a-gs
  e-ru---: a-- ac ae ak
  e-yu---: e-bn e-ci e-kv e-mo e-rb e-xn e-xv
  e-rb---: e-kv
  f-sj---: f-sd
  f-mr---: f-ss
  aw-----: a f-ua f-ly f-sj ff
  cc-----: n s c
  cl-----: s c nc nw n-mx n--
  ma-----: a f m
  mb-----: e a
  me-----: e a
  mm-----: e a f
  mr-----: a f
  po-----: p u a-pp a-nw n-us-hi
  u------: u p a-pp a-nw

# These reach across continents, and contradict nothing.
everywhere: b- c- d- dd h- i-- l- ln- ls- m- p- pn- ps- q- r- v- w- x

# A direction after these names may mean a neighbour: "Irlanda (Nord)".
halves: e-ie--- f-sj--- n-us-va
