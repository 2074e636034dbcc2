// Words of shops that the sources lack or rank too low. They are model-written.
export const SHOP_WORDS = {
  en: `abaya activewear adapter adaptor adze airbed airfryer andiron anklet anorak armoire athleisure awl
    backsplash balaclava bandana barstool baseboard bassinet bathmat beanbag beanie bedding bedframe
    bedsheet bidet biker bikini birdbath blazer bluetooth bodysuit bodywash bootie bralette breathable
    brogue bronzer bung bunting burner caddy cagoule caliper calliper camcorder cami camisole camo capri
    carabiner carafe cardigan cargo carport carryon cashmere caulk chai chainsaw chaise charger chino
    choker cleat clog colander comforter concealer console cooktop cookware cordless corset countertop
    courgette coverall crampon credenza crewneck crib crockpot cruet cufflink culottes dashcam daybed
    deadbolt decal decanter decking decor dehumidifier denim diffuser dimmable dinnerware dishcloth
    doormat dowel downlight downspout drone drywall duffel duffle dumbbell dungarees duvet earbud earmuff
    earphone easel ebike ebook eggcup emoji ereader espadrille espresso eyelet eyeliner eyeshadow eyewear
    fascia fedora fez flatware fleece flipflop foldable footwear fridge frisbee frother fryer futon gaiter
    gamepad gamer gaming gazebo gilet glassware grater griddle grommet grout hairdryer handheld headband
    headboard headlamp headset henley highchair hijab hob hoodie hoody hoverboard humidifier hummus inkjet
    insole insulated jegging jogger joist juicer jumpsuit kaftan kayak keto kettlebell keychain keyring
    kimono knitwear kombucha kurta lanyard laptop legging leotard lino lipgloss loafer loofah lounger
    loungewear loveseat matcha maxi menswear microfiber microfibre midi miter mitre moisturiser
    moisturizer mousepad mouthwash mulch multimeter multitool muslin nappy neoprene nightie nightlight
    nightstand nightwear obi ombre onesie organiser organizer organza ottoman outerwear paddleboard pajama
    panty parka pashmina pegboard peplum pergola pinafore placemat planter playmat playpen playset
    playsuit plier plushie polo poncho pouf pouffe powerbank pram primer purifier pushchair pyjama quinoa
    racquet ramekin ramen rashguard rasp rebar recliner refillable resealable reusable romper router
    sander sari sarong sconce scrunchie secateurs sectional selfie serum shacket shapewear shim shiplap
    showerhead sideboard sisal skillet skincare skort sleepwear slingback smartphone smartwatch smoothie
    snorkel snowboard snowsuit soffit soundbar spackle spandex spatula sportswear sriracha stackable
    stencil stroller subwoofer sump sundress sunscreen sweatpants sweatshirt swimsuit swimwear tahini
    tankini tarp teal tealight teapot thermos tiara tofu tog toner topper tote touchscreen trackpad
    tracksuit trampoline treadmill trimmer trivet tumbler tunic turntable turtleneck tutu ukulele underlay
    underwire unisex valance vanity vape vegan wearable weatherstrip webcam wellie wetsuit wifi
    windbreaker windchime wok womenswear workbench workwear wristband yoga`,
  es: `albornoz alpargata bermuda bolígrafo camiseta cazadora chándal chancla chubasquero edredón freidora
    gabardina leggings licuadora mocasín pendrive plumífero riñonera sudadera tablet tostadora tumbona wifi`,
  fr: `bermuda bouilloire cafetière chausson claquette couette débardeur doudoune escarpin espadrille friteuse
    gigoteuse legging mocassin parka polaire ponceuse salopette smartphone sweat tong trottinette visseuse wifi`,
  de: `akkuschrauber badeanzug bettwäsche fritteuse hängematte hausschuh hoodie jogginghose kopfkissen laptop
    leggings mixer parka sandale smartphone sneaker strickjacke sweatshirt tablet toaster wasserkocher wlan`,
  it: `accappatoio asciugacapelli aspirapolvere auricolare bollitore borraccia canotta caricabatterie cardigan
    ciabatta comodino felpa friggitrice frullatore giubbotto infradito lavastoviglie leggings maglietta maglione
    mocassino monopattino pantofola passeggino piumino piumone sandalo smartphone tablet tostapane trapano zaino`,
  pt: 'camiseta chinelo edredom fritadeira legging liquidificador moletom regata sapatilha smartphone tablet',
  nl: 'dekbed hangmat hoodie koptelefoon laptop legging sandaal smartphone sneaker tablet waterkoker',
  ca: 'batedora dessuadora edredó hamaca sandàlia torradora vamba xancleta xandall',
  tr: 'blender eşofman hamak kulaklık mont nevresim sandalet tablet tayt terlik tişört',
};
