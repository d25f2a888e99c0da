package eu.sdep.dwellings;

import java.util.Arrays;
import java.util.List;

/**
 * How one country writes numbers and addresses. Written from the kinds of fault, not from the matcher's data files.
 *
 * <p>Lists are separated by {@code ;} and the forms of one entry by {@code |}, the register's form first. In a number,
 * {@code #} is a digit of the serial number, {@code 9} a random digit, {@code ?} a random letter or digit, and
 * {@code @} the town's code. In a street type {@code *} is the name, and in a flat it is the floor and {@code ^} the
 * door.
 */
record InventedCountry(
        String code,
        String number,
        String labels,
        String suffixes,
        String placeholders,
        String postCode,
        String towns,
        String streetTypes,
        String streetNames,
        String flats) {

    static final List<InventedCountry> ALL = List.of(
            new InventedCountry(
                    "ES",
                    "HUTB-######",
                    "Licencia ;Nº ;Registro: ;Núm. de registro ",
                    "-99;/99",
                    "Exento;En trámite;HUTB-000000;No aplica",
                    "@999",
                    "Barcelona;Girona|Gerona;Lleida|Lérida;Donostia|San Sebastián;Alacant|Alicante;Sitges",
                    "Carrer de *|C/ *|C. *|Calle *|Carrer *;Avinguda de *|Av. *|Avda. *|Avenida de *;Plaça de *|Pl. *|Plaza *|Pza. *;Passeig de *|Pg. *|Paseo de *",
                    "Mallorca;Menorca;València;Aragó;Sant Antoni|St. Antoni|S. Antoni;Santa Anna|Sta. Anna;Provença;Balmes;Pau Claris;Roger de Llúria;Gràcia;Marina;Doctor Trueta|Dr. Trueta;Sicília;Sardenya;Montserrat",
                    "*º ^ª|*-^|piso * puerta ^|*o ^a|* ^"),
            new InventedCountry(
                    "PT",
                    "1#####/AL",
                    "RNAL ;Registo n.º ;Licença: ",
                    "/2024",
                    "Isento;Pendente;00000/AL;Em processo",
                    "@9-999",
                    "Lisboa|Lisbon|Lissabon;Porto|Oporto;Faro;Évora;Setúbal;Coimbra",
                    "Rua de *|R. de *|R. *|Rua *;Avenida de *|Av. de *|Av *;Travessa de *|Tv. de *|Trav. *;Largo de *|Lg. *",
                    "São Bento|S. Bento;Santa Catarina|Sta. Catarina;Santo António|Sto. António;Camões;Belém;Cedofeita;Dom Pedro V|D. Pedro V;Dom Pedro IV|D. Pedro IV;5 de Outubro;25 de Abril;Conceição;Alegria;Flores;Madalena;Boavista;Prata",
                    "*º andar, porta ^|*º ^|*-^|andar * porta ^"),
            new InventedCountry(
                    "IT",
                    "IT058@C2????????",
                    "CIN: ;CIN ;Codice identificativo ",
                    "",
                    "Esente;In attesa;In corso;IT000000000000000",
                    "@99",
                    "Roma|Rome|Rom;Firenze|Florence;Venezia|Venice;Bolzano|Bozen;Napoli|Naples;Milano|Milan",
                    "Via *|V. *;Viale *|V.le *;Piazza *|P.za *|P.zza *;Corso *|C.so *;Vicolo *|Vic. *",
                    "Giuseppe Garibaldi|G. Garibaldi|Garibaldi;San Giovanni|S. Giovanni;Santa Croce|S. Croce;Sant'Angelo|S. Angelo;Cavour;Dante Alighieri|D. Alighieri;XX Settembre|20 Settembre;della Libertà;dei Mille;Mazzini;Nazionale;Verdi;del Corallo;Marconi;Manzoni;Trieste",
                    "piano * interno ^|p. * int. ^|*/^|piano *, int ^"),
            new InventedCountry(
                    "FR",
                    "75@99######",
                    "N° ;Numéro d'enregistrement : ;Enregistrement ",
                    " 99;-FR",
                    "Bail mobilité;En cours;Exempté;0000000000000",
                    "@99",
                    "Paris;Marseille|Marseilles;Saint-Malo|St Malo;Nice|Nizza;Strasbourg|Straßburg;Dunkerque|Dunkirk",
                    "Rue *|R. *;Boulevard *|Bd *|Boul. *|Bld *;Avenue *|Av. *|Ave *;Place *|Pl. *;Impasse *|Imp. *",
                    "Saint-Michel|St Michel|St-Michel;Sainte-Anne|Ste Anne;Victor Hugo|V. Hugo;de la République;du Général Leclerc|du Gal Leclerc|du Gén. Leclerc;de l'Église;Pasteur;du 8 Mai 1945;du 11 Novembre;Jean Jaurès;des Écoles;Voltaire;Carnot;du Château;Molière;de Sèvres",
                    "étage * porte ^|*e étage, porte ^|ét. * pte ^|*-^"),
            new InventedCountry(
                    "DE",
                    "0@/Z/AZ/######-24",
                    "Registriernummer: ;Reg.-Nr. ;Wohnraumschutznummer ",
                    "/9",
                    "Beantragt;Nicht erforderlich;Keine;Befreit",
                    "@99",
                    "München|Munich;Köln|Cologne;Nürnberg|Nuremberg;Berlin;Frankfurt am Main|Frankfurt|Frankfurt a. M.;Düsseldorf",
                    "*straße|*str.|*strasse|* Straße|* Str.;*weg|* Weg;*platz|*pl.|* Platz;*allee|* Allee;*gasse|*g.",
                    "Haupt;Goethe;Schiller;Mühlhäuser;Sankt-Anna-|St.-Anna-;Bahnhof;Königs;Linden;Brücken;Schloß;Karl-Marx-;Garten;Berg;Burg;Münchner;Gärtner",
                    "*. OG Wohnung ^|*. OG Whg. ^|*/^|Etage * Whg ^"),
            new InventedCountry(
                    "NL",
                    "0@ ???? ???? ???? ????",
                    "Registratienummer ;Reg. nr: ",
                    "",
                    "Vrijgesteld;n.v.t.;Aangevraagd;0000 0000 0000 0000 0000",
                    "@9 AB",
                    "'s-Gravenhage|Den Haag|The Hague;Amsterdam|A'dam;'s-Hertogenbosch|Den Bosch;Leeuwarden|Ljouwert;Utrecht;Vlissingen",
                    "*straat|*str.|* straat;*gracht|*gr.;*laan|*ln;*plein|*pl.;*kade",
                    "Prinsen;Keizers;Kerk;Sint Jans|St. Jans;Van Baerle|v. Baerle;Eerste Helmers|1e Helmers;Tweede Helmers|2e Helmers;Burgemeester Roëll|Burg. Roëll;Molen;Heren;Wilhelmina;Spui;Oranje;Nieuwe Haven|Nwe Haven;Vondel;Rozen",
                    "*^|-*^|app. *^|nr *^"),
            new InventedCountry(
                    "PL",
                    "WAW/@/#####/2025",
                    "Nr rej. ;Numer: ",
                    "/9",
                    "Brak;Nie dotyczy;W trakcie;Zwolniony",
                    "9@-9",
                    "Warszawa|Warsaw|Warschau;Kraków|Cracow|Krakau;Gdańsk|Danzig;Wrocław|Breslau;Łódź;Poznań",
                    "ulica *|ul. *|*;aleja *|al. *;plac *|pl. *;osiedle *|os. *",
                    "Świętokrzyska;Długa;Marszałkowska;Świętego Jana|św. Jana;Adama Mickiewicza|A. Mickiewicza|Mickiewicza;3 Maja;1 Maja;Jana Pawła II;Generała Andersa|gen. Andersa;Floriańska;Piękna;Złota;Żelazna;Polna;Kościuszki;Słowackiego",
                    "m. *^|/*^|lok. *^|mieszkanie *^"),
            new InventedCountry(
                    "AT",
                    "W-@-#####",
                    "Reg.Nr. ;Registrierungsnummer: ",
                    "-9;/25",
                    "Ausgenommen;Folgt;In Bearbeitung;W-000-00000",
                    "@9",
                    "Wien|Vienna|Vienne;Salzburg;Sankt Pölten|St. Pölten;Klagenfurt|Celovec;Graz;Innsbruck",
                    "*straße|*str.|*strasse|* Straße;*gasse|*g.|* Gasse;*platz|*pl.;*ring|* Ring",
                    "Mariahilfer;Kärntner;Währinger;Mozart;Sankt-Veit-|St.-Veit-;Döblinger;Schönbrunner;Neubau;Getreide;Doktor-Karl-Renner-|Dr.-Karl-Renner-;Tabor;Prater;Höttinger;Rathaus;Markt;Kirchen",
                    "Stiege * Top ^|*/^|Stg. * Tür ^|/*/^"),
            new InventedCountry(
                    "GR",
                    "0000@####",
                    "ΑΜΑ ;AMA: ;Α.Μ.Α. ;Αριθμός Μητρώου ",
                    "",
                    "Εξαιρείται;Σε εκκρεμότητα;00000000000;Δεν απαιτείται",
                    "@ 99",
                    "Αθήνα|Athens|Athina;Θεσσαλονίκη|Thessaloniki|Salonica;Ηράκλειο|Heraklion;Χανιά|Chania;Κέρκυρα|Corfu;Ρόδος|Rhodes",
                    "Οδός *|*|Οδ. *;Λεωφόρος *|Λεωφ. *|Λ. *;Πλατεία *|Πλ. *",
                    "Ερμού;Αγίου Νικολάου|Αγ. Νικολάου;Αγίας Σοφίας|Αγ. Σοφίας;Ελευθερίου Βενιζέλου|Ελ. Βενιζέλου;Μητροπόλεως;Αθηνάς;25ης Μαρτίου;28ης Οκτωβρίου;Ευριπίδου;Μπουμπουλίνας;Χαριλάου Τρικούπη;Φιλελλήνων;Ψαρών;Ναυαρίνου;Ευαγγελιστρίας;Ξενοφώντος",
                    "όροφος * διαμέρισμα ^|*ος όροφος, διαμ. ^|floor * apt ^|*-^"),
            new InventedCountry(
                    "BG",
                    "СФ-@-####-А0",
                    "Рег. № ;№ ;Удостоверение ",
                    "/2024",
                    "Няма;В процес;Освободен;0000",
                    "@9",
                    "София|Sofia;Пловдив|Plovdiv;Варна|Varna;Бургас|Bourgas;Велико Търново|В. Търново|Veliko Turnovo;Несебър|Nessebar",
                    "улица *|ул. *|*;булевард *|бул. *;площад *|пл. *",
                    "Цар Симеон;Цар Самуил;Свети Наум|Св. Наум;Васил Левски|В. Левски;Христо Ботев|Хр. Ботев;Витоша;Шипка;Княз Борис I;Генерал Гурко|Ген. Гурко;6-ти септември;Раковски;Оборище;Съединение;Юрий Венелин;Жеравна;Черни връх",
                    "етаж * апартамент ^|ет. * ап. ^|floor * apt ^|ет.*, ап.^"));

    static List<String> entries(String list) {
        return list.isEmpty() ? List.of() : Arrays.asList(list.split(";"));
    }

    static List<String> forms(String entry) {
        return Arrays.asList(entry.split("\\|"));
    }
}
