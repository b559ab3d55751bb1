# Place names (model-labelled) that CLDR, ISO 3166 and the MARC list lack, in any language.
# Semicolons separate names. Capitals, accents and punctuation do not count, and "Asia, East" or
# "Asia (East)" is found under "East Asia". A key of several codes gives them all.

# Countries, states and regions.
areas:
  a-br---: Burma; Myanmar; Birmanie; Birma; Birmania; Barma; Бирма; Мьянма; М'янма; Βιρμανία
  a-cb---: Kampuchea; Кампучия
  a-cc---: >-
    People's Republic of China; Chine (République populaire); China (Volksrepublik); КНР; Čínská
    lidová republika; Cina; 中华人民共和国; 中國
  a-cc-hk: Hong Kong; Hongkong; Гонконг; Χονγκ Κονγκ; 香港
  a-cc-im: Inner Mongolia; Innere Mongolei; Внутренняя Монголия; 内蒙古
  a-cc-kc: Guangxi; 广西
  a-cc-mh: Macao; Macau; Макао; 澳门; 澳門
  a-cc-nn: Ningxia; 宁夏
  a-cc-pe: Beijing; Peking; Pechino; Pequim; Pekín; Пекин; Пекін
  a-cc-ss: Shaanxi
  a-cc-su: Xinjiang; Sinkiang; Синьцзян; 新疆
  a-cc-ti: Tibet; Tibete; Tibet Autonomous Region; Тибет; Θιβέτ; 西藏
  a-ccg--: Yangtze River; Yangzi Jiang; Jangtsekiang; Янцзы; 长江; 长江流域
  a-ccy--: Yellow River; Huang He; Хуанхэ; 黄河; 黄河流域
  a-ce---: Ceylon; Ceylan; Ceilão; Цейлон
  a-ch---: "Formose; China (Republic : 1949- ); Chine (République : 1949-....); 台湾省; 中国台湾"
  a-em---: East Timor; Timor oriental; Timor Lorosae
  a-gs---: >-
    Georgian S.S.R.; Georgia (Republic); Géorgie (République); Georgia (Repubblica); Georgia
    (República); Gruzie; Gruzínsko
  a-ir---: Persia; Perse; Persien; Персия
  a-kn---: P'yŏngyang (Korea); Corée (République populaire démocratique); КНДР; Korea (Nord); Corea (Nord); 北朝鲜
  a-ko---: Seoul (Korea); Corée (République); Korea (Republic); Korea (Süd); Corea (Sud); Корея, Республика
  a-kr---: Corea; Coreia; Coreea; Koreja; Корея; Κορέα; 朝鲜半岛
  a-th---: Siam
  a-tu---: Turkey; Türkiye
  a-vt---: Vietnam; Viet Nam; Vietnam (Democratic Republic); Vietnam (Republic)
  a-ye---: Yemen (Arab Republic); Yemen (People's Democratic Republic)
  ac-----: Mittelasien; Средняя Азия; Середня Азія
  ae-----: >-
    Far East; Extrême-Orient; Ferner Osten; Estremo Oriente; Extremo Oriente; Lejano Oriente; Dálný
    východ; Daljni vzhod; Extremul Orient; Asia (Far East); 远东
  ag-----: Mekong
  ah-----: Himalayas; Himalaja; Himalaia; Himálaj; Гималаи; 喜马拉雅山
  ai-----: Indocina; Indočína; Индокитай; Indochine française; French Indochina
  ak-----: Kaspisches Meer; Mar Caspio; Kaspické moře; Каспийское море; Каспійське море
  ap-----: >-
    Persian Gulf States; Persischer Golf; Golfstaaten; Golfo Persico; Persique, Golfe; Pays du golfe
    Persique; États du golfe Persique; Persique, Région du golfe; Персидский залив; 波斯湾
  ar-----: Arabia; Arabie; Arabische Halbinsel; Penisola arabica; Аравийский полуостров
  as-----: Southeastern Asia; South East Asia; Sud-Est asiatique; Sudeste Asiático; ASEAN countries
  aw-----: >-
    Near East; Proche-Orient; Naher Osten; Mittlerer Osten; Medio Oriente; Vicino Oriente; Oriente
    Medio; Oriente Próximo; Próximo Oriente; Médio Oriente; Orientul Mijlociu; Orientul Apropiat;
    Blízký východ; Střední východ; Blízky východ; Bližnji vzhod; Bliski Wschód; Midden-Oosten;
    Ближний Восток; Близький Схід; Μέση Ανατολή; 中东
  awba---: Westjordanland; Cisgiordania; Cisjordania
  awgz---: Gaza; Gazastreifen; Striscia di Gaza; Franja de Gaza; Faixa de Gaza; Сектор Газа
  awba--- awgz---: Territoires autonomes palestiniens; Palästinensische Autonomiegebiete
  b------: Commonwealth; Commonwealth of Nations
  cc-----: Caribbean; Caribbean Region; Caraïbe; Mer des Caraïbes; Caribe; Région caraïbe
  cl-----: Iberoamérica; Hispanoamérica; Spanish America; Amérique espagnole
  d------: >-
    Third World; Pays en voie de développement; Tiers-monde; Entwicklungsländer; Dritte Welt; Paesi
    in via di sviluppo; Terzo mondo; Países en desarrollo; Países em desenvolvimento; Tercer Mundo;
    Terceiro Mundo; Rozvojové země; Rozvojové krajiny; Države v razvoju; Развивающиеся страны;
    Країни, що розвиваються; Αναπτυσσόμενες χώρες; Țări în curs de dezvoltare; 发展中国家
  dd-----: >-
    Pays industrialisés; Industriestaaten; Paesi industrializzati; Países desarrollados; Países
    desenvolvidos; Развитые страны; 发达国家
  e------: >-
    European Union countries; European Economic Community countries; Pays de l'Union européenne;
    Pays de la Communauté européenne; Pays de la Communauté économique européenne; Paesi dell'Unione
    europea; Paesi della Comunità europea; Países de la Unión Europea; Países da União Europeia;
    Země Evropské unie; Krajiny Európskej únie; Države Evropske unije; Țările Uniunii Europene;
    Страны Европейского союза; Країни Європейського Союзу; Χώρες της Ευρωπαϊκής Ένωσης
  e-bn---: Bosnia and Hercegovina; Bosnia; Bosnie; Bosnien; Bosnien-Herzegowina; Bosnia-Erzegovina
  e-bw---: Byelorussian S.S.R.; Weißrussland; Белоруссия
  e-cs---: >-
    Tschechoslowakei; Cecoslovacchia; Checoslovaquia; Tchecoslováquia; Cehoslovacia; Československo;
    Češkoslovaška; Čehoslovačka; Czechosłowacja; Tsjechoslowakije; Чехословакия; Чехословаччина;
    Τσεχοσλοβακία; 捷克斯洛伐克
  e-ge---: >-
    German Democratic Republic; Allemagne (République démocratique); République démocratique
    allemande; Allemagne (Est); Allemagne orientale; RDA; DDR; Deutschland (DDR); Deutschland
    (Demokratische Republik); Deutsche Demokratische Republik; Germania orientale; Germania Est;
    Repubblica democratica tedesca; República Democrática Alemana; República Democrática Alemã;
    Německo (NDR); Německá demokratická republika; ГДР; НДР; 民主德国
  e-gr---: Ελλάς; Hellas
  e-gw---: >-
    Allemagne (Ouest); Allemagne occidentale; Deutschland (Bundesrepublik); Germania occidentale;
    Germania Ovest; Západní Německo; Западная Германия
  e-gx---: >-
    Allemagne (République fédérale); RFA; BRD; Deutschland (BRD); Deutsches Reich; ФРГ; ФРН;
    Deutschland (Östliche Länder); Deutschland (Westliche Länder)
  e-ie---: Eire; Irish Republic; Republic of Ireland; République d'Irlande
  e-mv---: Moldavian S.S.R.; Молдавия; Republica Moldova
  e-ne---: Holland; Hollande; Olanda; Holanda; Голландия; The Netherlands
  e-ru---: Russian S.F.S.R.; Russian Federation; РСФСР; РФ; Federația Rusă; Federação Russa
  e-uk---: >-
    Großbritannien; Gran Bretagna; Gran Bretaña; Grã-Bretanha; Marea Britanie; Velká Británie; Veľká
    Británia; Velika Britanija; Wielka Brytania; Groot-Brittannië; Storbritannien; Великобританія;
    Μεγάλη Βρετανία; Britain; UK; U.K.
  e-uk-en: Inghilterra; Inglaterra; Anglia; Anglie; Anglicko; Anglija; Engeland; Англия; Англія; Αγγλία; 英格兰
  e-uk-ni: >-
    Nordirland; Irlanda del Nord; Irlanda del Norte; Irlanda do Norte; Irlanda de Nord; Severní
    Irsko; Severné Írsko; Severna Irska; Северная Ирландия; Північна Ірландія; Βόρεια Ιρλανδία; 北爱尔兰
  e-uk-st: Schottland; Scozia; Escocia; Scoția; Skotsko; Škotska; Шотландия; Шотландія; Σκωτία; 苏格兰
  e-uk-wl: Galles; Gales; País de Gales; Țara Galilor; Уэльс; Уельс; Ουαλία; 威尔士
  e-uk-en e-uk-wl: England and Wales; Angleterre et Pays de Galles
  e-ur---: >-
    USSR; U.S.S.R.; U.R.S.S.; Ex-URSS; Pays de l'ex-URSS; Communauté des États indépendants; CEI;
    Pays de la CEI; Sowjetunion; UdSSR; Russisches Reich; Unione Sovietica; Unión Soviética; União
    Soviética; Uniunea Sovietică; Sovětský svaz; Sovietsky zväz; Sovjetska zveza; Sovjetski Savez;
    Związek Radziecki; Sovjet-Unie; SSSR; ZSSR; ZSRR; СССР; СРСР; Советский Союз; Радянський Союз;
    Российская империя; Російська імперія; СНГ; Страны СНГ; СНД; Σοβιετική Ένωση; ΕΣΣΔ; 苏联; 蘇聯
  e-urf--: Russian Far East; Дальний Восток России
  e-urk--: Kaukasus; Caucaso; Kavkaz; Caucaz; Кавказ; Καύκασος; Transcaucasia; Transcaucasie; Закавказье
  e-urp--: Volga River; Wolga; Волга; Поволжье
  e-urr--: Северный Кавказ; Nordkaukasus
  e-urs--: Siberia; Sibirien; Sibiř; Sibirija; Сибирь; Сибір; Σιβηρία; 西伯利亚
  e-ure--: Восточная Сибирь
  e-urw--: Западная Сибирь
  e-uru--: Ural Mountains; Ural; Urali; Урал
  e-vc---: Vatican; Vatikan; Vaticano; Saint-Siège; Holy See
  e-xn---: >-
    Macedonia (Republic); Macédoine (République); Macédoine (ex-République yougoslave); Makedonien
    (Republik); Republika Makedonija; Македония, Республика
  e-xo---: Slovenská republika
  e-xr---: Czechia; République tchèque; Česká republika; Repubblica Ceca; República Checa
  e-yu---: >-
    Former Yugoslav republics; Ex-Yougoslavie; Jugoslawien; Jugoslavia; Iugoslavia; Jugoslávie;
    Juhoslávia; Jugoslavija; Jugosławia; Joegoslavië; Югославия; Югославія; Југославија;
    Γιουγκοσλαβία; 南斯拉夫
  e-po--- e-sp---: >-
    Iberian Peninsula; Péninsule Ibérique; Iberische Halbinsel; Penisola iberica; Península Ibérica;
    Pyrenejský poloostrov; Пиренейский полуостров
  ea-----: Alpen; Alpi; Alpy; Alpe; Альпы; Альпи; Άλπεις; 阿尔卑斯山
  eb-----: >-
    États baltes; Baltikum; Paesi baltici; Países bálticos; Țările Baltice; Pobaltí; Baltske države;
    Прибалтика; Страны Балтии; Країни Балтії
  ec-----: >-
    Mitteleuropa; Europa centrale; Europa Central; Europa Centrală; Střední Evropa; Stredná Európa;
    Srednja Evropa; Europa Środkowa; Центральная Европа; Центральна Європа; Κεντρική Ευρώπη; 中欧
  ec----- ee-----: >-
    East Central Europe; Central and Eastern Europe; Europe centrale et orientale; Ostmitteleuropa;
    Europa centro-orientale; Europe du Centre-Est; Центральная и Восточная Европа
  ed-----: >-
    Balkan; Balkanhalbinsel; Südosteuropa; Southeastern Europe; Europe du Sud-Est; Péninsule des
    Balkans; Péninsule balkanique; Balcani; Penisola balcanica; Balcanes; Balcãs; Peninsula
    Balcanică; Balkánský poloostrov; Balkanski polotok; Bałkany; Балканы; Балкани; Балканский
    полуостров; Βαλκάνια; Βαλκανική Χερσόνησος; 巴尔干半岛
  ee-----: Europe orientale; Pays de l'Est; Europa de Leste; Europa do Leste; Europa del Este; Europa dell'Est
  el-----: Pays du Benelux; Beneluxländer; Бенилюкс
  en-----: Europe septentrionale; Pays nordiques; Nordic countries; Europa del Nord; Europa do Norte
  eo-----: Donau; Danubio; Dunaj (řeka); Dunav; Dunărea; Дунай; Δούναβης
  ep-----: Pyrenäen; Pirenei; Pirineos; Pirenéus; Pyreneje; Пиренеи
  er-----: Rhine; Rhein; Rýn; Рейн
  es-----: Europe méridionale; Europa del Sud; Europa do Sul; Europa del Sur
  ev-----: >-
    Pays scandinaves; Skandinavien; Escandinavia; Skandinávie; Skandinavija; Skandynawia;
    Скандинавия; Скандинавія; Скандинавские страны; Σκανδιναβία
  ew-----: Europe occidentale
  f------: Afrique francophone; French-speaking Africa; English-speaking Africa; Afrique anglophone
  f-cf---: >-
    Congo (République); République du Congo; Congo (République populaire); Kongo (Republik); Congo
    (Republic); Kongo (Brazzaville); Конго, Республика; 刚果共和国
  f-cg---: >-
    Zaire; Zair; Заир; Congo (Kinshasa); Kongo (Kinshasa); Congo (République démocratique); Kongo
    (Demokratische Republik); Congo (Repubblica democratica); Congo (República Democrática); Belgian
    Congo; Congo belge; Belgisch-Kongo; RDC; 扎伊尔
  f-cx---: Centrafrique
  f-dm---: Dahomey
  f-et---: Abyssinia; Abyssinie
  f-iv---: Ivory Coast
  f-rh---: Southern Rhodesia; Rhodésie du Sud
  f-sq---: Swaziland; Swasiland; Свазиленд
  f-uv---: Upper Volta; Haute-Volta; Obervolta; Alto Volta
  fb-----: Afrique noire; Africa South of the Sahara; Schwarzafrika; Subsaharisches Afrika; Africa nera
  fd-----: Сахара; Saara
  fe-----: East Africa
  ff-----: Maghreb; Magreb; Магриб; Africa del Nord; Norte de África; África del Norte; África do Norte
  fg-----: Kongo River
  fh-----: Horn of Africa; Corne de l'Afrique; Corno d'Africa
  fl-----: Nile; Nilo; Нил
  fu-----: Suez Canal; Suezkanal; Canale di Suez; Суэцкий канал
  fw-----: French-speaking West Africa; Afrique occidentale française; Afrique occidentale francophone
  i------: Indischer Ozean; Oceano Indiano; Océano Índico; Indický oceán; Индийский океан; 印度洋
  i-mf---: Île Maurice
  i-re---: Île de la Réunion
  l------: >-
    Atlantique; Atlantik; Atlantischer Ozean; Oceano Atlantico; Atlantský oceán; Oceanul Atlantic;
    Атлантический океан; Атлантичний океан; Ατλαντικός Ωκεανός; 大西洋
  lnaz---: Azoren; Azzorre; Azory; Азорские острова
  lnca---: Canaries; Canarias; Islas Canarias; Ilhas Canárias; Canarie
  lnma---: Madeira
  lnsb---: Svalbard; Spitsbergen; Spitzberg; Spitzbergen; Шпицберген
  lsfk---: Falkland; Malouines; Malvinas; Islas Malvinas; Îles Falkland
  ma-----: >-
    Monde arabe; États arabes; Arabische Staaten; Paesi arabi; Países árabes; Țările arabe; Arabské
    země; Arabske države; Арабские страны; Арабські країни; Αραβικές χώρες; 阿拉伯国家
  mb-----: >-
    Schwarzes Meer; Mar Nero; Mar Negro; Marea Neagră; Černé moře; Čierne more; Črno morje; Чёрное
    море; Чорне море; Μαύρη Θάλασσα; Εύξεινος Πόντος; 黑海
  me-----: Eurasien; Евразия; Євразія
  mm-----: >-
    Mediterranean; Mer Méditerranée; Pays méditerranéens; Bassin méditerranéen; Région
    méditerranéenne; Mittelmeer; Mittelmeerraum; Mediterraneo; Mar Mediterraneo; Mare Mediterraneo;
    Paesi mediterranei; Países mediterráneos; Marea Mediterană; Středomoří; Středozemní moře;
    Stredomorie; Sredozemlje; Средиземноморье; Средиземное море; Середземномор'я; Μεσόγειος; 地中海
  mr-----: Rotes Meer; Mar Rosso; Mar Rojo; Mar Vermelho; Rudé moře; Красное море; 红海
  n------: America del Nord; Norteamérica; America settentrionale
  n------ s------: America; Americas; Amérique; Amerika; Америка; Αμερική
  n-cn-nf: Newfoundland; Terre-Neuve; Neufundland
  n-cn-qu: Quebec; Квебек
  n-cn-yk: Yukon
  n-us---: >-
    USA; U.S.A.; U.S.; EUA; E.U.A.; EE.UU.; EEUU; SUA; S.U.A.; ZDA; США; ΗΠΑ; Η.Π.Α.; États-Unis
    d'Amérique; Stati Uniti d'America; Estados Unidos da América; Estados Unidos de América; Statele
    Unite; Združene države; Соединённые Штаты Америки; 美國; Confederate States of America
  n-us-dc: District of Columbia; Washington DC; Washington (ville); Washington (City)
  n-us-ny: New York; New York City; Nova Iorque; Nova York; Nueva York; Нью-Йорк; Νέα Υόρκη; 纽约
  n-usa--: Appalachian Region; Appalachia
  n-usc--: Midwestern United States; Middle West (États-Unis)
  n-usm--: Mississippi River
  n-usn--: Neuengland; Nuova Inghilterra; Nueva Inglaterra; Nova Inglaterra; Новая Англия
  n-usp--: États-Unis (ouest)
  n-usu--: États-Unis (sud); USA (Südstaaten); Southeastern United States
  nc-----: Zentralamerika; America centrale; América Central
  nl-----: Great Lakes Region (North America)
  nm-----: Gulf of America
  nw-----: Westindien; Antille; Antillas; Antilhas; Antilles françaises; French West Indies; British West Indies
  nwla---: Lesser Antilles
  p------: >-
    Pacific Area; Pacifique; Région du Pacifique; Pazifik; Pazifischer Ozean; Pazifischer Raum;
    Oceano Pacifico; Tichý oceán; Oceanul Pacific; Тихий океан; Ειρηνικός Ωκεανός; 太平洋
  po-----: Islands of the Pacific; Pacific Islands; Îles du Pacifique
  pott---: Micronesia; Micronésie; Mikronesien
  r------: >-
    Arctic; Régions arctiques; Arktis; Artide; Ártico; Arktida; Arktika; Арктика; Северный Ледовитый
    океан; 北极
  s------: America del Sud; América del Sur; Suramérica
  s-fg---: Guyane française
  sa-----: Amazonia; Amazonie; Amazonien; Amazzonia; Amazonasgebiet; Амазонка; Амазония
  sn-----: Anden; Ande; Анды; Pays andins; Andes Region; Cordillère des Andes
  t------: Antarctic regions; Régions antarctiques; Антарктика; 南极
  w------: Pays tropicaux; Régions tropicales; Tropen
  x------: Earth (Planet)
  zmo----: Mond; Луна; 月球
  # These name no one area, and give neither a code nor a finding.
  "": >-
    Foreign countries; Pays étrangers; Étranger; Ausland; Зарубежные страны; 国外; 外国; World; Monde;
    Welt; Mondo; Mundo; Svět; Мир; 世界

# Provinces, islands and towns that ISO 3166-2 lacks, or names otherwise than catalogues do.
parts:
  a-io---: Java; Sumatra; Bali
  a-tu---: Anatolia; Anatolie; Anatolien; Asia Minor; Asie Mineure; Kleinasien; Constantinople; Μικρά Ασία; Κωνσταντινούπολη
  e-au---: Wien; Vienna; Viena; Вена; Відень; Styria; Carinthia
  e-be---: Wallonie; Wallonia; Bruxelles; Brussel; Bruges; Brugge; Gand; Gent; Antwerp; Luxembourg; Luxemburg
  e-fr---: >-
    Alsace; Elsass; Lorraine; Lothringen; Aquitaine; Auvergne; Bourgogne; Burgundy; Brittany;
    Champagne; Champagne-Ardenne; Franche-Comté; Languedoc; Languedoc-Roussillon; Limousin;
    Midi-Pyrénées; Nord-Pas-de-Calais; Basse-Normandie; Haute-Normandie; Normandy; Picardie; Poitou;
    Poitou-Charentes; Provence; Provenza; Rhône-Alpes; Anjou; Touraine; Dauphiné; Gascogne; Béarn;
    Périgord; Corsica; Korsika; Lyon; Marseille; Bordeaux; Toulouse; Lille; Nantes; Strasbourg;
    Rennes; Rouen; Grenoble; Montpellier; Dijon; Versailles; Avignon; Région parisienne
  e-gr---: >-
    Crete; Crète; Kreta; Creta; Κρήτη; Αθήνα; Αθήναι; Θεσσαλονίκη; Αττική; Πελοπόννησος; Θεσσαλία;
    Κυκλάδες; Δωδεκάνησα; Επτάνησα; Ιόνια Νησιά; Κέρκυρα; Ρόδος; Εύβοια; Λέσβος; Χίος; Σάμος; Πάτρα;
    Πειραιάς; Ιωάννινα; Στερεά Ελλάδα; Άγιον Όρος; Άγιο Όρος
  e-gx---: >-
    Saxony; Thuringia; Westphalia; Westfalen; Rheinland; Ruhrgebiet; Württemberg; Mecklenburg;
    Oberbayern; Schwarzwald; München; Munich; Köln; Cologne; Frankfurt am Main; Leipzig; Dresden;
    Stuttgart; Nürnberg; Hannover; Düsseldorf; Weimar; Heidelberg; Bonn
  e-it---: >-
    Sicily; Sardinia; Tuscany; Lombardy; Piedmont (Italy); Südtirol; Alto Adige; Trentino; Romagna;
    Mezzogiorno; Italia meridionale; Italia settentrionale; Italia centrale; Venice; Florence;
    Naples; Milan; Turin; Venedig; Florenz; Mailand; Neapel
  e-lu---: Luxembourg; Luxemburg
  e-po---: Algarve; Alentejo; Minho; Trás-os-Montes; Ribatejo; Beira Alta; Beira Baixa; Sintra
  e-rm---: >-
    Transylvania; Transylvanie; Transilvania; Siebenbürgen; Ardeal; Wallachia; Valachie; Țara
    Românească; Muntenia; Oltenia
  e-ru---: >-
    Москва; Санкт-Петербург; Петербург; Ленинград; Петроград; Saint Petersburg; Saint-Pétersbourg;
    Sankt Petersburg; Новосибирск; Екатеринбург; Казань; Нижний Новгород; Великий Новгород; Псков;
    Адыгея; Башкирия; Башкортостан; Бурятия; Дагестан; Ингушетия; Кабардино-Балкария; Калмыкия;
    Карачаево-Черкесия; Карелия; Коми; Марий Эл; Мордовия; Саха; Якутия; Северная Осетия; Татарстан;
    Тува; Тыва; Удмуртия; Хакасия; Чечня; Чеченская Республика; Чувашия; Камчатка; Сахалин; Чукотка;
    Байкал; Кубань; Алтайский край; Забайкальский край; Камчатский край; Краснодарский край;
    Красноярский край; Пермский край; Приморский край; Ставропольский край; Хабаровский край;
    Амурская область; Архангельская область; Астраханская область; Белгородская область; Брянская
    область; Владимирская область; Волгоградская область; Вологодская область; Воронежская область;
    Ивановская область; Иркутская область; Калининградская область; Калужская область; Кемеровская
    область; Кировская область; Костромская область; Курганская область; Курская область;
    Ленинградская область; Липецкая область; Магаданская область; Московская область; Мурманская
    область; Нижегородская область; Новгородская область; Новосибирская область; Омская область;
    Оренбургская область; Орловская область; Пензенская область; Псковская область; Ростовская
    область; Рязанская область; Самарская область; Саратовская область; Сахалинская область;
    Свердловская область; Смоленская область; Тамбовская область; Тверская область; Томская область;
    Тульская область; Тюменская область; Ульяновская область; Челябинская область; Ярославская
    область
  e-sp---: >-
    Catalonia; Cataluña; Catalunya; Andalusia; Euskadi; Castilla; Castile; Baleares; Balearic
    Islands; Mallorca; Majorque; Comunidad Valenciana; Seville; Bilbao
  e-sz---: Geneva; Genf; Basel; Bâle; Lausanne; Suisse romande; Tessin
  e-uk-en: London; Londres; Londra; Londýn; Лондон; Λονδίνο; 伦敦; Greater London; Yorkshire
  e-un---: Kyiv; Kiev; Київ; Киев; Львів; Харків; Одеса; Закарпаття; Донбас; Поділля; Волинь
  e-xo---: Bratislava; Košice
  e-xr---: Bohemia; Bohême; Böhmen; Čechy; Moravia; Moravie; Mähren; Morava (Česko); Brno; Ostrava; Plzeň
  e-xv---: Gorenjska; Dolenjska; Notranjska; Prekmurje; Bela krajina
  s-bl---: Nordeste (Brasil); Brasília

# Names of several places. They give a code only where the rest of the heading picks one out.
ambiguous:
  Congo; Kongo; Конго; Κονγκό; 刚果; 剛果: [f-cf---, f-cg---]
  Georgia; Géorgie: [a-gs---, n-us-ga]
  Washington; Вашингтон; Ουάσινγκτον; 华盛顿: [n-us-wa, n-us-dc]
  Victoria; Vitória; Виктория; Вікторія: [u-at-vi, n-cn---, i-se---]
  Granada; Grenade: [nwgd---, e-sp---]
  Guadalupe: [nwgp---, e-sp---, n-mx---]
  Montserrat: [nwmj---, e-sp---]
  Vienne: [e-au---, e-fr---]
  Valence: [e-sp---, e-fr---]
  Virgin Islands; Îles Vierges: [nwvb---, nwvi---]
  Saint-Martin; San Martín; São Martinho: [nwst---, nwsn---]
  Columbia: [s-ck---, n-us---]
  Macedonia; Macédoine; Makedonien; Mazedonien; Makedonie; Македония; Македонія; Μακεδονία: [e-xn---, e-gr---]
  Galicia; Galizia; Galice; Galicie; Galicien; Galizien; Галиция: [e-sp---, e-pl--- e-un---]

# Names that give no code alone: historical states, lands that several countries share, and
# names that are as often a town, a river or an ordinary word.
uncodable: >-
  Rome; Roma antica; Byzantine Empire; Empire byzantin; Ottoman Empire; Empire ottoman; Holy Roman
  Empire; Austria-Hungary; Autriche-Hongrie; Österreich-Ungarn; Austria-Ungheria; Rakousko-Uhersko;
  Prussia; Prusse; Preußen; Palestine; Palestina; Palästina; Палестина; Παλαιστίνη; Kurdistan;
  Kashmir; Cachemire; Punjab; Pendjab; Bengal; Bengale; Silesia; Silésie; Schlesien; Slezsko;
  Pomerania; Poméranie; Pommern; Tyrol; Tirolo; Flanders; Flandre; Flandres; Flandern; Brabant;
  Lapland; Laponie; Lappland; Karelia; Carélie; Karelien; Ulster; Thrace; Θράκη; Epirus; Épire;
  Istria; Istrie; Banat; Bukovina; Crimea; Crimée; Krim; Krym; Крым; Крим; Севастополь; Sevastopol;
  Simferopol; Jerusalem; Pays basque; Baskenland; Navarre; Savoy; Savoyen; Patagonia; Patagonie;
  Amazonas; Paraná; Sahel; Timor; Guayana; Guianas; Guyanes; Atlas; Altai; Altay; Алтай; Saba; Indes;
  Communauté française; Santa Lucia; Santa Elena; Santa Helena; San Bartolomé; Ascension; Córdoba;
  Toledo; Santiago; León; Guadalajara; La Rioja; Santa Cruz; Distrito Federal; Centre; Centro;
  Nord; Norte; Jura; Ardennes; Rhône; Meuse; Moselle; Manche; Marche; Marches; Kanal; Oriental;
  Acre; Para; Hidalgo; Kirov; Cambridge; Birmingham; Reading; Perth; Durham; Plymouth; Portsmouth;
  Richmond; Kingston; Halifax; Newport; Bedford; Highland; Highlands; Midlands; Lot; Var; Cher;
  Chine (République); China (Republic); China (Republik); Limburg; Limbourg; Freiburg; Durango
