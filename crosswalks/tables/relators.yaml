# Relators. An exact pair comes back unchanged; a near one loses something.
# See docs/code-lists.md.
version: 1
tables:
  marc-relator-to-unimarc:
    about: MARC 21 relator code to UNIMARC relator code
    exact:
      act: "005"  # actor
      adp: "010"  # adapter
      anm: "018"  # animator
      ann: "020"  # annotator
      ant: "100"  # bibliographic antecedent
      aqt: "072"  # author in quotations or text abstracts
      arr: "030"  # arranger
      art: "040"  # artist
      asg: "050"  # assignee
      asn: "060"  # associated name
      auc: "065"  # auctioneer
      aup: "665"  # audio producer
      aus: "090"  # screenwriter
      aut: "070"  # author
      bdd: "120"  # binding designer
      bjd: "140"  # bookjacket designer
      bkd: "130"  # book designer
      bnd: "110"  # binder
      bpd: "150"  # bookplate designer
      bsl: "160"  # bookseller
      ccp: "245"  # conceptor
      chr: "200"  # choreographer
      cll: "170"  # calligrapher
      cmm: "210"  # commentator
      cmp: "230"  # composer
      cmt: "240"  # compositor
      cnd: "250"  # conductor
      cns: "190"  # censor
      com: "220"  # compiler
      cph: "260"  # copyright holder
      crr: "270"  # corrector
      csp: "255"  # consultant to a project
      ctb: "205"  # contributor
      ctg: "180"  # cartographer
      cur: "273"  # curator
      cwt: "212"  # commentator for written text
      dgg: "295"  # degree granting institution
      dis: "305"  # dissertant
      djo: "303"  # dj
      dnc: "275"  # dancer
      dnr: "320"  # donor
      drt: "300"  # director
      dst: "310"  # distributor
      dte: "280"  # dedicatee
      dto: "290"  # dedicator
      dub: "330"  # dubious author
      edt: "340"  # editor
      egr: "350"  # engraver
      etr: "360"  # etcher
      exp: "365"  # expert
      flm: "370"  # film editor
      fmo: "390"  # former owner
      fon: "395"  # founder
      frg: "380"  # forger
      hnr: "420"  # honoree
      ill: "440"  # illustrator
      ilu: "430"  # illuminator
      ins: "450"  # inscriber
      inv: "584"  # inventor
      isb: "475"  # issuing body
      ive: "460"  # interviewee
      ivr: "470"  # interviewer
      lbt: "480"  # librettist
      lse: "490"  # licensee
      lso: "500"  # licensor
      ltg: "510"  # lithographer
      lyr: "520"  # lyricist
      mon: "540"  # monitor
      mte: "530"  # metal-engraver
      mus: "545"  # musician
      nrt: "550"  # narrator
      opn: "555"  # opponent
      org: "560"  # originator
      orm: "557"  # organizer
      oth: "570"  # other
      pbd: "651"  # publishing director
      pbl: "650"  # publisher
      pdr: "637"  # project director
      pfr: "640"  # proofreader
      pht: "600"  # photographer
      pop: "620"  # printer of plates
      ppm: "580"  # papermaker
      ppt: "655"  # puppeteer
      prd: "633"  # production personnel
      pre: "605"  # presenter
      prf: "590"  # performer
      prg: "635"  # programmer
      pro: "630"  # producer
      prs: "632"  # production designer
      prt: "610"  # printer
      pta: "582"  # patent applicant
      pth: "587"  # patent holder
      rbr: "680"  # rubricator
      rce: "670"  # recording engineer
      rcp: "660"  # addressee
      res: "595"  # researcher
      rev: "675"  # reviewer
      rth: "673"  # research team head
      rtm: "677"  # research team member
      rxa: "672"  # remix artist
      sad: "695"  # scientific advisor
      sce: "690"  # scenarist
      scl: "705"  # sculptor
      scr: "700"  # scribe
      sec: "710"  # secretary
      sgn: "720"  # signer
      sll: "753"  # seller
      sng: "721"  # singer
      spn: "723"  # sponsor
      stn: "725"  # standards body
      ths: "727"  # thesis advisor
      trl: "730"  # translator
      tyd: "740"  # type designer
      tyg: "750"  # typographer
      wam: "770"  # writer of accompanying material
      waw: "075"  # writer of afterword
      wde: "760"  # wood engraver
      win: "080"  # writer of introduction
    near:
      abr: "010"  # abridger
      aft: "075"  # author of afterword, colophon, etc.
      att: "330"  # attributed name
      aud: "090"  # author of dialog
      aue: "670"  # audio engineer
      aui: "080"  # author of introduction, etc.
      clb: "205"  # collaborator
      cng: "600"  # cinematographer
      cop: "633"  # camera operator
      cov: "140"  # cover designer
      cpc: "260"  # copyright claimant
      cre: "070"  # creator
      csl: "255"  # consultant
      cst: "633"  # costume designer
      dgs: "727"  # degree supervisor
      edc: "340"  # editor of compilation
      edd: "651"  # editorial director
      edm: "370"  # editor of moving image work
      fds: "310"  # film distributor
      fmd: "300"  # film director
      fmp: "630"  # film producer
      fnd: "723"  # funder
      grt: "410"  # graphic technician
      hst: "605"  # host
      itr: "545"  # instrumentalist
      lgd: "633"  # lighting designer
      mcp: "700"  # music copyist
      mka: "633"  # makeup artist
      mod: "605"  # moderator
      mtk: "710"  # minute taker
      mxe: "670"  # mixing engineer
      nan: "605"  # news anchor
      osp: "605"  # onscreen presenter
      pat: "723"  # patron
      pmn: "633"  # production manager
      prm: "040"  # printmaker
      prn: "630"  # production company
      rap: "710"  # rapporteur
      rcd: "670"  # recordist
      rdd: "300"  # radio director
      rpc: "630"  # radio producer
      rpt: "710"  # reporter
      sde: "670"  # sound engineer
      sds: "633"  # sound designer
      sgd: "300"  # stage director
      std: "632"  # set designer
      stl: "550"  # storyteller
      stm: "633"  # stage manager
      swd: "635"  # software developer
      tad: "695"  # technical advisor
      tau: "690"  # television writer
      tld: "300"  # television director
      tlh: "605"  # television host
      tlp: "630"  # television producer
      vac: "005"  # voice actor
      voc: "755"  # vocalist
      wac: "212"  # writer of added commentary
      wal: "520"  # writer of added lyrics
      wat: "770"  # writer of added text
      wdc: "760"  # woodcutter
      wfw: "080"  # writer of foreword
      wpr: "080"  # writer of preface
      wst: "770"  # writer of supplementary textual content

  unimarc-relator-to-marc:
    about: UNIMARC relator code to a current MARC 21 relator code
    exact:
      "005": act
      "010": adp
      "018": anm
      "020": ann
      "030": arr
      "040": art
      "050": asg
      "060": asn
      "065": auc
      "070": aut
      "072": aqt
      "075": waw
      "080": win
      "090": aus
      "100": ant
      "110": bnd
      "120": bdd
      "130": bkd
      "140": bjd
      "150": bpd
      "160": bsl
      "170": cll
      "180": ctg
      "190": cns
      "200": chr
      "205": ctb
      "210": cmm
      "212": cwt
      "220": com
      "230": cmp
      "240": cmt
      "245": ccp
      "250": cnd
      "255": csp
      "260": cph
      "270": crr
      "273": cur
      "275": dnc
      "280": dte
      "290": dto
      "295": dgg
      "300": drt
      "303": djo
      "305": dis
      "310": dst
      "320": dnr
      "330": dub
      "340": edt
      "350": egr
      "360": etr
      "365": exp
      "370": flm
      "380": frg
      "390": fmo
      "395": fon
      "420": hnr
      "430": ilu
      "440": ill
      "450": ins
      "460": ive
      "470": ivr
      "475": isb
      "480": lbt
      "490": lse
      "500": lso
      "510": ltg
      "520": lyr
      "530": mte
      "540": mon
      "545": mus
      "550": nrt
      "555": opn
      "557": orm
      "560": org
      "570": oth
      "580": ppm
      "582": pta
      "584": inv
      "587": pth
      "590": prf
      "595": res
      "600": pht
      "605": pre
      "610": prt
      "620": pop
      "630": pro
      "632": prs
      "633": prd
      "635": prg
      "637": pdr
      "640": pfr
      "650": pbl
      "651": pbd
      "655": ppt
      "660": rcp
      "665": aup
      "670": rce
      "672": rxa
      "673": rth
      "675": rev
      "677": rtm
      "680": rbr
      "690": sce
      "695": sad
      "700": scr
      "705": scl
      "710": sec
      "720": sgn
      "721": sng
      "723": spn
      "725": stn
      "727": ths
      "730": trl
      "740": tyd
      "750": tyg
      "753": sll
      "760": wde
      "770": wam
    near:
      "195": cnd  # choral conductor
      "202": prf  # circus performer
      "206": col  # collector of field material
      "207": prf  # comedian
      "233": cmp  # composer of adapted work
      "236": cmp  # composer of main musical work
      "257": ctb  # continuator
      "400": fnd
      "410": art  # graphic technician
      "535": prf  # mime artist
      "726": prf  # stunt performer
      "755": sng  # vocalist
      # The Sudoc's own codes for theses
      "956": dgc  # president of the jury
      "958": dgc  # examiner
      "981": asn  # associated laboratory
      "982": asn  # associated company
      "983": asn  # associated foundation
      "984": asn  # associated research team
      "985": asn  # other partner
      "995": dgg  # joint awarding body
      "996": asn  # doctoral school

  marc-relator-term-to-unimarc:
    about: Relator term, in lower case and without final punctuation, to UNIMARC code
    exact:
      actor: "005"
      adapter: "010"
      addressee: "660"
      animator: "018"
      annotator: "020"
      arranger: "030"
      artist: "040"
      assignee: "050"
      associated name: "060"
      auctioneer: "065"
      audio producer: "665"
      author: "070"
      author in quotations or text abstracts: "072"
      bibliographic antecedent: "100"
      binder: "110"
      binding designer: "120"
      book designer: "130"
      bookjacket designer: "140"
      bookplate designer: "150"
      bookseller: "160"
      calligrapher: "170"
      cartographer: "180"
      censor: "190"
      choral conductor: "195"
      choreographer: "200"
      circus performer: "202"
      collector of field material: "206"
      comedian: "207"
      commentator: "210"
      commentator for written text: "212"
      compiler: "220"
      composer: "230"
      composer of adapted work: "233"
      composer of main musical work: "236"
      compositor: "240"
      conceptor: "245"
      conductor: "250"
      consultant to a project: "255"
      continuator: "257"
      contributor: "205"
      copyright holder: "260"
      corrector: "270"
      curator: "273"
      dancer: "275"
      dedicatee: "280"
      dedicator: "290"
      degree granting institution: "295"
      director: "300"
      dissertant: "305"
      distributor: "310"
      dj: "303"
      donor: "320"
      dubious author: "330"
      editor: "340"
      engraver: "350"
      etcher: "360"
      expert: "365"
      film editor: "370"
      forger: "380"
      former owner: "390"
      founder: "395"
      graphic technician: "410"
      honoree: "420"
      illuminator: "430"
      illustrator: "440"
      impresario: "445"
      inscriber: "450"
      interviewee: "460"
      interviewer: "470"
      inventor: "584"
      issuing body: "475"
      librettist: "480"
      licensee: "490"
      licensor: "500"
      lithographer: "510"
      lyricist: "520"
      metal-engraver: "530"
      mime artist: "535"
      monitor: "540"
      musician: "545"
      narrator: "550"
      opponent: "555"
      organizer: "557"
      originator: "560"
      other: "570"
      papermaker: "580"
      patent applicant: "582"
      patent holder: "587"
      performer: "590"
      photographer: "600"
      presenter: "605"
      printer: "610"
      printer of plates: "620"
      producer: "630"
      production designer: "632"
      production personnel: "633"
      programmer: "635"
      project director: "637"
      proofreader: "640"
      publisher: "650"
      publishing director: "651"
      puppeteer: "655"
      recording engineer: "670"
      remix artist: "672"
      research team head: "673"
      research team member: "677"
      researcher: "595"
      reviewer: "675"
      rubricator: "680"
      scenarist: "690"
      scientific advisor: "695"
      screenwriter: "090"
      scribe: "700"
      sculptor: "705"
      secretary: "710"
      seller: "753"
      signer: "720"
      singer: "721"
      sponsor: "723"
      standards body: "725"
      stunt performer: "726"
      thesis advisor: "727"
      translator: "730"
      type designer: "740"
      typographer: "750"
      vocalist: "755"
      wood engraver: "760"
      writer of accompanying material: "770"
      writer of afterword: "075"
      writer of introduction: "080"
    near:
      abridger: "010"
      acteur: "005"
      actrice: "005"
      adaptateur: "010"
      adressat: "660"
      akademischer betreuer: "727"
      ancien possesseur: "390"
      arr: "030"
      arranger of music: "030"
      arrangeur: "030"
      artiste: "040"
      attributed name: "330"
      audio engineer: "670"
      ausführender: "590"
      aut: "070"
      auteur: "070"
      auth: "070"
      author of afterword, colophon, etc: "075"
      author of dialog: "090"
      author of introduction: "080"
      author of introduction, etc: "080"
      autor: "070"
      autore: "070"
      autorin: "070"
      autrice: "070"
      begr: "395"
      begründer eines werks: "395"
      buchbinder: "110"
      buchhändler: "160"
      camera operator: "633"
      cartographe: "180"
      chanteur: "721"
      chanteuse: "721"
      chef d'orchestre: "250"
      cinematographer: "600"
      co-author: "070"
      coauthor: "070"
      collaborateur: "205"
      collaborator: "205"
      collaboratrice: "205"
      commissioning body: "723"
      comp: "220"
      compilateur: "220"
      compilatrice: "220"
      compositeur: "230"
      compositrice: "230"
      consultant: "255"
      contributeur: "205"
      copiste: "700"
      copyist: "700"
      copyright claimant: "260"
      costume designer: "633"
      cover designer: "140"
      creator: "070"
      degree grantor: "295"
      degree supervisor: "727"
      destinataire: "660"
      directeur de publication: "651"
      directeur de thèse: "727"
      directrice de thèse: "727"
      dirigent: "250"
      dirigentin: "250"
      disc jockey: "303"
      distributeur: "310"
      donateur: "320"
      drucker: "610"
      dédicataire: "280"
      ed: "340"
      editor of compilation: "340"
      editor of moving image work: "370"
      editorial director: "651"
      eds: "340"
      engr: "350"
      erzähler: "550"
      film director: "300"
      film distributor: "310"
      film producer: "630"
      fondateur: "395"
      fotograf: "600"
      fotografin: "600"
      früherer eigentümer: "390"
      funder: "723"
      gefeierter: "420"
      grad-verleihende institution: "295"
      graveur: "350"
      herausgebendes organ: "475"
      herausgeber: "340"
      herausgeberin: "340"
      honouree: "420"
      host: "605"
      hrsg: "340"
      ill: "440"
      illus: "440"
      illustrateur: "440"
      illustratorin: "440"
      illustratrice: "440"
      imprimeur: "610"
      instrumentalist: "545"
      interprète: "590"
      joint author: "070"
      joint comp: "220"
      joint compiler: "220"
      joint ed: "340"
      joint editor: "340"
      joint illustrator: "440"
      joint tr: "730"
      joint translator: "730"
      kartograf: "180"
      komponist: "230"
      komponistin: "230"
      künstler: "040"
      künstlerin: "040"
      libraire: "160"
      librettiste: "480"
      lighting designer: "633"
      makeup artist: "633"
      metteur en scène: "300"
      minute taker: "710"
      mitwirkende: "205"
      mitwirkender: "205"
      mixing engineer: "670"
      moderator: "605"
      music copyist: "700"
      narrateur: "550"
      narratrice: "550"
      news anchor: "605"
      onscreen presenter: "605"
      organisateur: "557"
      organiser: "557"
      organisme de parrainage: "723"
      organisme de publication: "475"
      parolier: "520"
      patron: "723"
      photographe: "600"
      postfacier: "075"
      printmaker: "040"
      producteur: "630"
      production company: "630"
      production manager: "633"
      productrice: "630"
      produzent: "630"
      project manager: "637"
      préfacier: "080"
      préfacière: "080"
      pub: "650"
      radio director: "300"
      radio producer: "630"
      rapporteur: "710"
      recipient: "660"
      record producer: "665"
      recordist: "670"
      regisseur: "300"
      regisseurin: "300"
      relieur: "110"
      remixer: "672"
      reporter: "710"
      réalisateur: "300"
      réalisatrice: "300"
      schauspieler: "005"
      schauspielerin: "005"
      schreiber: "700"
      set designer: "632"
      software developer: "635"
      sound designer: "633"
      sound engineer: "670"
      sponsoring body: "723"
      stage director: "300"
      stage manager: "633"
      stecher: "350"
      storyteller: "550"
      sänger: "721"
      sängerin: "721"
      technical advisor: "695"
      television director: "300"
      television host: "605"
      television producer: "630"
      television writer: "690"
      textdichter: "520"
      tr: "730"
      trad: "730"
      traducteur: "730"
      traductrice: "730"
      trans: "730"
      transl: "730"
      vendor: "753"
      veranstalter: "557"
      verfasser: "070"
      verfasser einer einleitung: "080"
      verfasser eines nachworts: "075"
      verfasser eines vorworts: "080"
      verfasserin: "070"
      verlag: "650"
      voice actor: "005"
      vorbesitzer: "390"
      widmungsempfänger: "280"
      woodcutter: "760"
      writer of added commentary: "212"
      writer of added lyrics: "520"
      writer of added text: "770"
      writer of foreword: "080"
      writer of preface: "080"
      writer of supplementary textual content: "770"
      zusammenstellender: "220"
      éd: "340"
      éditeur commercial: "650"
      éditeur intellectuel: "340"
      éditeur scientifique: "340"
      übers: "730"
      übersetzer: "730"
      übersetzerin: "730"

  unimarc-relator-to-marc-term:
    about: UNIMARC relator code to an English relator term
    exact:
      "005": actor
      "010": adapter
      "018": animator
      "020": annotator
      "030": arranger
      "040": artist
      "050": assignee
      "060": associated name
      "065": auctioneer
      "070": author
      "072": author in quotations or text abstracts
      "075": writer of afterword
      "080": writer of introduction
      "090": screenwriter
      "100": bibliographic antecedent
      "110": binder
      "120": binding designer
      "130": book designer
      "140": bookjacket designer
      "150": bookplate designer
      "160": bookseller
      "170": calligrapher
      "180": cartographer
      "190": censor
      "195": choral conductor
      "200": choreographer
      "202": circus performer
      "205": contributor
      "206": collector of field material
      "207": comedian
      "210": commentator
      "212": commentator for written text
      "220": compiler
      "230": composer
      "233": composer of adapted work
      "236": composer of main musical work
      "240": compositor
      "245": conceptor
      "250": conductor
      "255": consultant to a project
      "257": continuator
      "260": copyright holder
      "270": corrector
      "273": curator
      "275": dancer
      "280": dedicatee
      "290": dedicator
      "295": degree granting institution
      "300": director
      "303": dj
      "305": dissertant
      "310": distributor
      "320": donor
      "330": dubious author
      "340": editor
      "350": engraver
      "360": etcher
      "365": expert
      "370": film editor
      "380": forger
      "390": former owner
      "395": founder
      "410": graphic technician
      "420": honoree
      "430": illuminator
      "440": illustrator
      "445": impresario
      "450": inscriber
      "460": interviewee
      "470": interviewer
      "475": issuing body
      "480": librettist
      "490": licensee
      "500": licensor
      "510": lithographer
      "520": lyricist
      "530": metal-engraver
      "535": mime artist
      "540": monitor
      "545": musician
      "550": narrator
      "555": opponent
      "557": organizer
      "560": originator
      "570": other
      "580": papermaker
      "582": patent applicant
      "584": inventor
      "587": patent holder
      "590": performer
      "595": researcher
      "600": photographer
      "605": presenter
      "610": printer
      "620": printer of plates
      "630": producer
      "632": production designer
      "633": production personnel
      "635": programmer
      "637": project director
      "640": proofreader
      "650": publisher
      "651": publishing director
      "655": puppeteer
      "660": addressee
      "665": audio producer
      "670": recording engineer
      "672": remix artist
      "673": research team head
      "675": reviewer
      "677": research team member
      "680": rubricator
      "690": scenarist
      "695": scientific advisor
      "700": scribe
      "705": sculptor
      "710": secretary
      "720": signer
      "721": singer
      "723": sponsor
      "725": standards body
      "726": stunt performer
      "727": thesis advisor
      "730": translator
      "740": type designer
      "750": typographer
      "753": seller
      "755": vocalist
      "760": wood engraver
      "770": writer of accompanying material
    near:
      "400": funder
      "956": degree committee member
      "958": degree committee member
      "981": associated name
      "982": associated name
      "983": associated name
      "984": associated name
      "985": associated name
      "995": degree granting institution
      "996": associated name
