import { printedBy } from './support/docs';

jest.setTimeout(30_000);

const run = (file) => printedBy('--import', 'tsx', `examples/${file}`);

test('the order form speaks three languages from one schema', async () => {
  expect(await run('order-form/main.ts')).toMatchInlineSnapshot(`
   "[en] 9 errors to correct
     Email must be a valid email address
     Companies must give a VAT number
     Street must not contain 'PO Box'
     Postcode must have at least 5 characters
     Carrier must be DHL, UPS, or InPost
     Delivery date must be Jan 4, 2027 or later
     Quantity in row 1 must be at most 10,000
     Product in row 2 must be filled in
     Quantity in row 2 must be filled in
   [fr] 9 erreurs à corriger
     E-mail : saisissez une adresse e-mail valide
     Une entreprise doit indiquer son numéro de TVA
     Rue : ce texte ne doit pas contenir « PO Box »
     Code postal : saisissez au moins 5 caractères
     Transporteur : la valeur doit être DHL, UPS ou InPost
     Date de livraison : indiquez une date égale ou postérieure au 4 janv. 2027
     Quantité, ligne 1 : saisissez un nombre inférieur ou égal à 10 000
     Produit, ligne 2 : ce champ est obligatoire
     Quantité, ligne 2 : ce champ est obligatoire
   [pl] 9 błędów do poprawienia
     E-mail: wpisz prawidłowy adres e-mail
     Firma musi podać NIP
     Ulica: tekst nie może zawierać „PO Box”
     Kod pocztowy: wpisz co najmniej 5 znaków
     Przewoźnik: wartością musi być DHL, UPS lub InPost
     Data dostawy: podaj datę nie wcześniejszą niż 4 sty 2027
     Ilość w wierszu 1: wpisz liczbę nie większą niż 10 000
     Produkt w wierszu 2: to pole jest wymagane
     Ilość w wierszu 2: to pole jest wymagane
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
