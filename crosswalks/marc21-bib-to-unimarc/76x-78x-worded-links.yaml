# Links whose $i names a relationship for which UNIMARC has a field. They come before the rest.
version: 1
rules:
  - id: reproduction-of
    from: ["775", "776", "787"]
    to: "455"
    when:
      has: i
      contains:
        ["$iReproduction of", "$iReprint of", "$iFacsimile of", "$iElectronic reproduction of", "$iOriginal version",
         "$iReproduction de", "$iReproduktion von", "$iElektronische Reproduktion von", "$iNachdruck von", "$iFaksimile von"]
    use: worded-link
    examples:
      - from: "787 08 $iReproduction of (manifestation):$tRiver notes"
        to: "455 #0 $tRiver notes"
        carried: true

  - id: reproduced-as
    from: ["775", "776", "787"]
    to: "456"
    when:
      has: i
      contains:
        ["$iReproduced as", "$iReprinted as", "$iElectronic reproduction:", "$iElectronic reproduction (", "$iFacsimile:",
         "$iFacsimile (", "$iReproduit comme", "$iReproduziert als", "$iNachgedruckt als"]
    use: worded-link
    examples:
      - from: "787 08 $iReprinted as:$tRiver notes"
        to: "456 #0 $tRiver notes"
        carried: true

  - id: translation-of
    from: ["775", "776", "787"]
    to: "454"
    when:
      has: i
      contains: ["$iTranslation of", "$iTraduction de", "$iÜbersetzung von"]
    use: worded-link
    examples:
      - from: "787 08 $iTranslation of:$tRiver notes"
        to: "454 #0 $tRiver notes"
        carried: true

  - id: translated-as
    from: ["775", "776", "787"]
    to: "453"
    when:
      has: i
      contains: ["$iTranslated as", "$iTraduit sous", "$iÜbersetzt als"]
    use: worded-link
    examples:
      - from: "787 08 $iTranslated as:$tRiver notes"
        to: "453 #0 $tRiver notes"
        carried: true

  - id: review-of
    from: ["775", "776", "787"]
    to: "470"
    when:
      has: i
      contains: ["$iReview of", "$iCompte rendu de", "$iRezension von"]
    use: worded-link
    examples:
      - from: "787 08 $iReview of (work):$tRiver notes"
        to: "470 #0 $tRiver notes"
        carried: true

  - id: updated-by
    from: ["775", "776", "787"]
    to: "424"
    when:
      has: i
      contains: ["$iUpdated by"]
    use: worded-link
    examples:
      - from: "787 08 $iUpdated by:$tRiver notes"
        to: "424 #0 $tRiver notes"
        carried: true

  - id: updates
    from: ["775", "776", "787"]
    to: "425"
    when:
      has: i
      contains: ["$iUpdates"]
    use: worded-link
    examples:
      - from: "787 08 $iUpdates:$tRiver notes"
        to: "425 #0 $tRiver notes"
        carried: true

  - id: supplement-to
    from: ["775", "776", "787"]
    to: "422"
    when:
      has: i
      contains: ["$iSupplement to", "$iSupplément de", "$iSupplement zu", "$iBeilage zu"]
    use: worded-link
    examples:
      - from: "787 08 $iSupplement to (work):$tRiver notes"
        to: "422 #0 $tRiver notes"
        carried: true

  - id: contained-in
    from: ["775", "776", "787"]
    to: "461"
    when:
      has: i
      contains: ["$iContained in", "$iPart of", "$iContenu dans", "$iEnthalten in"]
    use: worded-link
    examples:
      - from: "787 08 $iContained in (work):$tRiver notes"
        to: "461 #0 $tRiver notes"
        carried: true

  - id: other-medium
    from: ["775", "787"]
    to: "452"
    when:
      has: i
      contains:
        ["$iOnline version", "$iPrint version", "$iOnline-Ausg", "$iDruckausg", "$iDruck-Ausg"]
    use: worded-link
    examples:
      - from: "787 08 $iOnline version:$tRiver notes"
        to: "452 #0 $tRiver notes"
        carried: true
