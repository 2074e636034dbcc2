// What gives away the language of a catalog. The lists are model-written.

export interface Clues {
  /** Words of shops and of sentences. Those that English shops use too are left out of the other languages. */
  words: string;
  /** Words that also end compounds. */
  tails?: string;
  /** Words that also turn up in names, as in "Rio de Janeiro" and "Pinot Noir". */
  particles: string;
  /** Letters and endings, in a word in lower case. */
  spelling: RegExp;
}

/** By language code. `none` stands for the commonest languages in Latin letters that have no rules here. */
export const CLUES: Record<string, Clues> = {
  en: {
    words: `the and with for of from this that your you our are has its by made men mens women womens kids
      black white blue green yellow brown grey gray red small large light steel wood wooden leather
      cotton wool glass shirt jacket dress shoe shoes boots pants trousers coat bag hat chair lamp bed
      rug door wall water kitchen garden cover case book toy toys wine tea coffee cream oil inch piece
      holder stainless power tool screw paint rack shelf storage organic hair skin food dog cat phone`,
    particles: 'to in on is it a at or as',
    spelling: /(ing|ed|ly|ght|less|ware|wear|[^aeiou]y)s?$|^(wh|th|sh)|ough/,
  },
  es: {
    words: `para hombre mujer niño niña niños niñas camiseta camisa pantalón pantalones chaqueta abrigo
      vestido falda zapato zapatilla botas sudadera calcetines bolso bolsa mochila gafas reloj silla
      lámpara cama alfombra cojín espejo armario cocina baño sartén taza vaso cuchillo botella caja
      juego juguete libro funda aceite queso leche jabón madera acero cuero piel algodón lana negro
      negra blanca rojo roja azul amarillo talla pieza unidades eléctrico inalámbrico perro gato agua
      luz vino cerveza galletas pollo azúcar harina pimienta tornillo llave taladro pintura soporte
      cargador auriculares crema champú cabello collares pulsera pendientes anillo plata vidrio
      plástico`,
    particles: 'de del la el los las y en con sin al un una por que es su blanco verde gris',
    spelling: /ñ|(ón|ía|dad|ill[ao]s?|iento|ero|ador|ad[ao]s?)$|[^qg]ue[rnvl]|[áíóú]/,
  },
  ca: {
    words: `amb sense dels aquest aquesta dona dones nens samarreta camisa pantalons jaqueta abric vestit
      faldilla sabata sabates mitjons bossa motxilla ulleres rellotge cadira taula llum llit catifa
      coixí mirall armari cuina bany tassa ganivet ampolla caixa joc joguina llibre oli formatge llet
      sabó fusta acer cuir pell cotó llana negre blanca vermell vermella blava groc peça unitats aigua
      cervesa galetes pollastre sucre cargol clau suport cabell polsera arracades anell vidre plàstic`,
    particles: 'de del la el els les i en per al un una que és d l blanc blau verd gris',
    spelling: /l·l|tx|tg[ei]|(ció|ny|ll|tat|ig|ats|ador)$|[^aeo]ix|aix|eix|[àèòíóúïç]/,
  },
  fr: {
    words: `pour avec sans aux une dans cette votre vous homme femme enfant fille garçon chemise pantalon
      veste manteau jupe chaussure chaussette bottes écharpe ceinture sac lunettes montre bague
      collier canapé fauteuil lampe tapis coussin miroir rideau meuble poêle tasse verre couteau
      assiette bouteille boîte coffret jeu jouet livre housse coque huile fromage lait savon bois
      acier cuir coton laine noire blanche bleue verte jaune taille manches pièces électrique chien
      eau bière poulet sucre farine poivre pomme confiture miel thé clé outil perceuse peinture
      chargeur casque cheveux corps boucles argent bougie plastique`,
    particles: `de du des la le les et en à au un sur par est d l noir blanc rouge bleu vert gris robe chaise`,
    spelling: /(eaux?|eux|euses?|eurs?|ettes?|iques?|oire?s?|ées?|és?|ier)$|[èêâîôûœ]|é.*e$|^é/,
  },
  de: {
    words: `für mit und ohne aus eine einer einem ist nicht oder sich herren damen kinder mädchen jungen
      schwarz weiß grün gelb grau braun größe stück teilig baumwolle wolle leder holz edelstahl
      kunststoff hemd bluse mütze gürtel uhr bett buch tasse messer pfanne küche kaffee käse seife
      wasser hund katze klein wein zucker mehl pfeffer honig apfel werkzeug farbe kabel pflege silber
      kerze groß`,
    tails: `jacke schuh stiefel kleid tasche socken stuhl sessel tisch schrank lampe leuchte teppich kissen
      decke spiegel flasche maschine spiel zeug hülle halter schraube kette hörer blau`,
    particles: 'der die das den dem des von im zu zum zur auf ein rot hose',
    spelling: /sch[^o]|[äöüß]|(ung|ungen|keit|heit|lich|chen|ig)$|pf|tz/,
  },
  it: {
    words: `della delle degli dello nella alla senza che gli sono questo questa uomo donna bambino bambina
      bambini maglia maglietta maglione camicia pantaloni giacca cappotto vestito abito gonna scarpe
      stivali felpa calze borsa zaino occhiali orologio sedia tavolo divano lampada letto tappeto
      cuscino specchio cucina bagno padella tazza bicchiere coltello bottiglia scatola confezione
      gioco libro custodia olio formaggio sapone legno acciaio pelle cotone lana nera bianca rossa
      giallo grigio taglia pezzi elettrico acqua birra biscotti zucchero pepe miele vite chiave
      trapano supporto cavo cuffie capelli viso collana bracciale orecchini anello argento vetro
      plastica`,
    particles: 'di del dei da la il le lo e in per con un una al è nero bianco rosso blu verde',
    spelling: /(zion[ei]|[ei]tt[oai]|[ei]ll[oi]|tor[ei]|at[oi]|ic[oi]|[gc]gio|ino)$|gli|cch|zz|cci|[àòù]$/,
  },
  pt: {
    words: `para uma não você seu sua homem mulher masculino masculina feminino feminina criança camiseta
      camisa camisola calça jaqueta casaco vestido saia sapato tênis botas meias bolsa mochila óculos
      relógio cadeira luminária cama tapete almofada espelho armário cozinha banho panela caneca copo
      faca garrafa caixa jogo brinquedo livro capa azeite queijo leite sabonete madeira aço couro
      algodão preto preta branco branca vermelho vermelha azul amarelo cinza tamanho peças unidades
      elétrico água vinho cerveja biscoito frango açúcar farinha feijão parafuso chave furadeira
      suporte carregador fone cabelo pulseira brinco anel prata vidro plástico`,
    particles: 'de do da dos das e em com sem o os um no na por que é verde',
    spelling: /[ãõ]|ç[aou]|(nh|lh)[aoe]|(eir[ao]s?|dade|agem|vel|ador|ad[ao]s?)$|[áíóúêô]/,
  },
  nl: {
    words: `voor het een zonder niet zijn deze ook heren dames kinderen meisjes jongens zwart zwarte witte
      blauw blauwe groen groene rood rode geel grijs bruin maat stuks delig katoen katoenen leren hout
      houten staal trui jurk overhemd jas sokken horloge boek keuken koffie kaas zeep hond klein grote
      wijn suiker appel honing koek gereedschap schroef verf kabel oplader zilver zilveren kaars
      glazen kunststof`,
    tails: `schoen laarzen broek stoel tafel kast kleed kussen dekbed spiegel fles doos speelgoed hoes
      houder ketting`,
    particles: 'de van en met op in te is aan uit wit',
    spelling: /ij|aa|uu|oe[a-z]|ui[kmnpsz]|sch[^o]|(tje|pje|kje|heid|ig)s?$|^zw/,
  },
  tr: {
    words: `için ile adet erkek kadın çocuk bebek tişört gömlek pantolon ceket elbise etek kazak ayakkabı
      çorap çanta çantası gözlük saati sandalye koltuk lamba yatak halı yastık ayna dolap mutfak banyo
      tencere bardak bıçak şişe kutu oyuncak kitap kılıf yağı peynir sabun ahşap çelik deri pamuk
      pamuklu siyah beyaz kırmızı mavi yeşil lacivert beden takımı seti parça çay kahve şeker zeytin
      anahtar kablo şarj kulaklık krem şampuan saç kolye küpe yüzük gümüş plastik`,
    particles: 've bir bu',
    spelling: /[ığş]|^ç|[öü].*ü|(lar|leri|l[uü]k?)$/,
  },
  none: {
    words: `dla oraz męska męskie damska damskie czarny czarna biały kurtka koszulka spodnie sukienka buty
      zestaw pánské dámské pánská dámská černá bílá tričko bunda kalhoty sada muške ženske majica
      jakna och för från till inte svart vit herr barn tröja byxor klänning skor jacka väska til ikke
      børn herre hvid hvit jakke bukser kjole sko miesten naisten lasten musta valkoinen takki housut
      paita kengät pentru din bărbați femei copii negru rochie tricou férfi női fekete fehér póló
      nadrág cipő egy untuk dengan yang pria wanita anak hitam putih merah baju kaos celana sepatu
      kemeja ukuran krzesło stół torba dziecięca bawełna drewna židle stůl boty šaty bomull kudde
      matta stol ljus puuvilla tuoli pöytä geantă cămașă táska készlet tas kayu`,
    particles: 'w z ze na do i se s v og av af med på ja cu și és az dan',
    spelling:
      /[ąęłńśźżčďěňřšťůžľĺćđåøæðþőűășțţāēīūėįųơưạ-ỹ]|ää|öö|cz|rz[aey]|sz[ckt]|(ow[aye]|nen|kk[aiou]|ngan|kan|nya)$|^(meng|peng|pem)/,
  },
};
