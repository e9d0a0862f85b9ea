import { printedBy } from './support/docs';

jest.setTimeout(30_000);

const run = (file) => printedBy('--import', 'tsx', `examples/${file}`);

test('the application form reads right in four languages, with no text in its schema', async () => {
  expect(await run('application/main.ts')).toMatchInlineSnapshot(`
   "[en] Under each input
     born      The minimum age is 18
     email     Complete at least one of these: Email and Phone
     office    Choose an option
     skills    Choose at least 2 options
     until     This must be later than “Available from”
     cv        Choose a file of at most 2.5 MB
     photo     Allowed file types: JPG and PNG
     drives    Choose an option
     password  Enter at least 8 characters
   [en] Beside the password
     ○ Enter at least 8 characters
     ✓ Include a capital letter
     ○ Include a digit
   [en] In a summary: 10 errors to correct
     Date of birth must be for someone aged 18 or over
     Complete at least one of these: Email and Phone
     Choose an option for Office
     Choose at least 2 options for Skills
     Available until must be later than Available from
     CV must be a file of at most 2.5 MB
     Photo must be a file of type JPG or PNG
     Do you drive? Choose an option
     Password must have at least 8 characters
     Password must include a digit

   [de] Under each input
     born      Das Mindestalter beträgt 18 Jahre
     email     Bitte mindestens eine dieser Angaben machen: E-Mail und Telefon
     office    Bitte eine Option wählen
     skills    Bitte mindestens 2 Optionen wählen
     until     Der Zeitpunkt muss nach „Verfügbar ab“ liegen
     cv        Die Datei darf höchstens 2,5 MB groß sein
     photo     Erlaubte Dateitypen: JPG und PNG
     drives    Bitte eine Option wählen
     password  Bitte mindestens 8 Zeichen eingeben
   [de] Beside the password
     ○ Bitte mindestens 8 Zeichen eingeben
     ✓ Bitte mindestens einen Großbuchstaben verwenden
     ○ Bitte mindestens eine Ziffer verwenden
   [de] In a summary: Bitte 10 Fehler korrigieren
     Geburtsdatum: Das Mindestalter beträgt 18 Jahre
     Bitte mindestens eine dieser Angaben machen: E-Mail und Telefon
     Standort: Bitte eine Option wählen
     Kenntnisse: Bitte mindestens 2 Optionen wählen
     Verfügbar bis: Der Zeitpunkt muss nach „Verfügbar ab“ liegen
     Lebenslauf: Die Datei darf höchstens 2,5 MB groß sein
     Foto: Bitte eine Datei vom Typ JPG oder PNG auswählen
     Haben Sie einen Führerschein? Bitte eine Option wählen
     Passwort: Bitte mindestens 8 Zeichen eingeben
     Passwort: Bitte mindestens eine Ziffer verwenden

   [fr] Under each input
     born      L’âge minimum est de 18 ans
     email     Renseignez au moins l’un de ces champs : E-mail et Téléphone
     office    Choisissez une option
     skills    Choisissez au moins 2 options
     until     La valeur doit être postérieure à celle du champ « Disponible à partir du »
     cv        La taille du fichier ne doit pas dépasser 2,5 Mo
     photo     Choisissez un fichier de type JPG ou PNG
     drives    Choisissez une option
     password  Saisissez au moins 8 caractères
   [fr] Beside the password
     ○ Saisissez au moins 8 caractères
     ✓ Utilisez au moins une lettre majuscule
     ○ Utilisez au moins un chiffre
   [fr] In a summary: 10 erreurs à corriger
     Date de naissance : l’âge minimum est de 18 ans
     Renseignez au moins l’un de ces champs : E-mail et Téléphone
     Agence : choisissez une option
     Compétences : choisissez au moins 2 options
     Disponible jusqu’au : la valeur doit être postérieure à celle du champ « Disponible à partir du »
     CV : la taille du fichier ne doit pas dépasser 2,5 Mo
     Photo : choisissez un fichier de type JPG ou PNG
     Avez-vous le permis ? Choisissez une option
     Mot de passe : saisissez au moins 8 caractères
     Mot de passe : utilisez au moins un chiffre

   [pl] Under each input
     born      Minimalny wiek to 18 lat
     email     Co najmniej jedno z tych pól jest wymagane: E-mail i Telefon
     office    Wybierz jedną z opcji
     skills    Wybierz co najmniej 2 opcje
     until     Podaj termin późniejszy niż w polu „Dostępność od”
     cv        Rozmiar pliku nie może przekraczać 2,5 MB
     photo     Wybierz plik typu JPG lub PNG
     drives    Wybierz jedną z opcji
     password  Wpisz co najmniej 8 znaków
   [pl] Beside the password
     ○ Wpisz co najmniej 8 znaków
     ✓ Użyj co najmniej jednej wielkiej litery
     ○ Użyj co najmniej jednej cyfry
   [pl] In a summary: 10 błędów do poprawienia
     Data urodzenia: minimalny wiek to 18 lat
     Co najmniej jedno z tych pól jest wymagane: E-mail i Telefon
     Biuro: wybierz jedną z opcji
     Umiejętności: wybierz co najmniej 2 opcje
     Dostępność do: podaj termin późniejszy niż w polu „Dostępność od”
     CV: rozmiar pliku nie może przekraczać 2,5 MB
     Zdjęcie: wybierz plik typu JPG lub PNG
     Czy masz prawo jazdy? Wybierz jedną z opcji
     Hasło: wpisz co najmniej 8 znaków
     Hasło: użyj co najmniej jednej cyfry

   "
  `);
});

test('the order form speaks four languages in both styles from one schema', async () => {
  expect(await run('order-form/main.ts')).toMatchInlineSnapshot(`
   "[en] Under each input
     email              Enter a valid email address
     emailAgain         Enter the same value as in the “Email” field
     vatNumber          Companies must give a VAT number
     address.street     Enter a street address, not a PO box
     address.postcode   Enter at least 5 characters
     shipping           Choose Standard, Express, or Pickup
     latest             Choose Jan 4, 2027 or later
     items[0].quantity  Enter 10,000 or less
     items[1].quantity  This field is required
     items[1].price     Enter €0.50 or more
     terms              Select this option to continue
   [en] In a summary: 11 errors to correct
     Email must be a valid email address
     Repeated email must match Email
     Companies must give a VAT number
     Street must not contain 'PO Box'
     Postcode must have at least 5 characters
     Shipping must be Standard, Express, or Pickup
     Latest delivery must be Jan 4, 2027 or later
     Quantity in row 1 must be at most 10,000
     Quantity in row 2 is required
     Price in row 2 must be at least €0.50
     Agreement to the terms must be selected

   [de] Under each input
     email              Bitte eine gültige E-Mail-Adresse eingeben
     emailAgain         Bitte dasselbe wie im Feld „E-Mail“ eingeben
     vatNumber          Unternehmen müssen eine USt-IdNr. angeben
     address.street     Bitte eine Straße statt eines Postfachs angeben
     address.postcode   Bitte mindestens 5 Zeichen eingeben
     shipping           Bitte Standard, Express oder Abholung wählen
     latest             Bitte ein Datum ab dem 04.01.2027 wählen
     items[0].quantity  Bitte einen Wert von höchstens 10.000 eingeben
     items[1].quantity  Dies ist ein Pflichtfeld
     items[1].price     Bitte einen Wert von mindestens 0,50 € eingeben
     terms              Bitte dieses Feld ankreuzen
   [de] In a summary: Bitte 11 Fehler korrigieren
     E-Mail: Bitte eine gültige E-Mail-Adresse eingeben
     E-Mail wiederholen: Die Eingabe muss mit dem Feld „E-Mail“ übereinstimmen
     Unternehmen müssen eine USt-IdNr. angeben
     Straße: Der Text darf „PO Box“ nicht enthalten
     Postleitzahl: Bitte mindestens 5 Zeichen eingeben
     Versand: Der Wert muss Standard, Express oder Abholung sein
     Lieferung bis: Das Datum darf nicht vor dem 04.01.2027 liegen
     Menge in Zeile 1: Der Wert darf höchstens 10.000 sein
     Menge in Zeile 2: Dies ist ein Pflichtfeld
     Preis in Zeile 2: Der Wert muss mindestens 0,50 € sein
     Zustimmung zu den AGB: Das Feld muss angekreuzt sein

   [fr] Under each input
     email              Saisissez une adresse e-mail valide
     emailAgain         Saisissez la même valeur que dans le champ « E-mail »
     vatNumber          Une entreprise doit indiquer son numéro de TVA
     address.street     Indiquez une rue plutôt qu’une boîte postale
     address.postcode   Saisissez au moins 5 caractères
     shipping           Choisissez Standard, Express ou Retrait
     latest             Choisissez le 4 janv. 2027 ou une date ultérieure
     items[0].quantity  Saisissez une valeur inférieure ou égale à 10 000
     items[1].quantity  Ce champ est obligatoire
     items[1].price     Saisissez une valeur supérieure ou égale à 0,50 €
     terms              Cochez cette case pour continuer
   [fr] In a summary: 11 erreurs à corriger
     E-mail : saisissez une adresse e-mail valide
     Confirmation de l’e-mail : la valeur doit être identique à celle du champ « E-mail »
     Une entreprise doit indiquer son numéro de TVA
     Rue : ce texte ne doit pas contenir « PO Box »
     Code postal : saisissez au moins 5 caractères
     Livraison : la valeur doit être Standard, Express ou Retrait
     Livraison au plus tard : indiquez une date égale ou postérieure au 4 janv. 2027
     Quantité, ligne 1 : saisissez un nombre inférieur ou égal à 10 000
     Quantité, ligne 2 : ce champ est obligatoire
     Prix, ligne 2 : saisissez un nombre supérieur ou égal à 0,50 €
     Acceptation des CGV : cette case doit être cochée

   [pl] Under each input
     email              Wpisz prawidłowy adres e-mail
     emailAgain         Wpisz to samo co w polu „E-mail”
     vatNumber          Firma musi podać NIP
     address.street     Podaj ulicę zamiast skrytki pocztowej
     address.postcode   Wpisz co najmniej 5 znaków
     shipping           Wybierz opcję Standard, Ekspres lub Odbiór osobisty
     latest             Wybierz datę nie wcześniejszą niż 4 sty 2027
     items[0].quantity  Wpisz wartość nie większą niż 10 000
     items[1].quantity  To pole jest wymagane
     items[1].price     Wpisz wartość nie mniejszą niż 0,50 €
     terms              Zaznacz to pole, aby kontynuować
   [pl] In a summary: 11 błędów do poprawienia
     E-mail: wpisz prawidłowy adres e-mail
     Powtórz e-mail: wartość musi być taka sama jak w polu „E-mail”
     Firma musi podać NIP
     Ulica: tekst nie może zawierać „PO Box”
     Kod pocztowy: wpisz co najmniej 5 znaków
     Wysyłka: wartością musi być Standard, Ekspres lub Odbiór osobisty
     Dostawa do: podaj datę nie wcześniejszą niż 4 sty 2027
     Ilość w wierszu 1: wpisz liczbę nie większą niż 10 000
     Ilość w wierszu 2: to pole jest wymagane
     Cena w wierszu 2: wpisz liczbę nie mniejszą niż 0,50 €
     Akceptacja regulaminu: to pole musi być zaznaczone

   "
  `);
});

test('the phone field has one message for each slip', async () => {
  expect(await run('phone.ts')).toMatchInlineSnapshot(`
   "5.a        Phone must have at least 7 characters
   555 CALL.  Phone must not contain letters
   555.0100   Phone must not contain a period
   555#0100   Phone must not contain symbols
   5.a        Telefon: Bitte mindestens 7 Zeichen eingeben
   555 CALL.  Telefon: Buchstaben sind nicht erlaubt
   555.0100   Telefon: Punkte sind nicht erlaubt
   555#0100   Telefon: Sonderzeichen sind nicht erlaubt
   "
  `);
});

test('the sign-up form asks the server after the cheap rules, and once for a burst', async () => {
  expect(await run('sign-up.ts')).toMatchInlineSnapshot(`
   "Typing "ad"
     Name must have at least 3 characters
   Typing on to "admin"
     the server is asked about "admin"
     Name is taken
   Editing the email
     Name is taken | Email must be a valid email address
   Typing on to "admiral"
     the server is asked about "admiral"
     valid
   "
  `);
});

test('the extension works as a test and as a method', async () => {
  expect(await run('extension/main.ts')).toMatchInlineSnapshot(`
   "as a test: Name must not contain 'admin'
   as a method: Name must not contain 'admin'
   in German: Name: Der Text darf „admin“ nicht enthalten
   with yup.setLocale: Name may not say admin
   "
  `);
});
