export const HELP = `Reads a mortality table (XTbML, the Society of Actuaries' CSV, CSV, TSV, .xlsx, .xls or .ods),
or adds it to the catalogue.

  npm run -s table -- list FILE                          show its tables, their cells, and the options that read each
  npm run -s table -- read FILE                          print it as an inline table, in JSON
  npm run table -- add ID FILE                           add every sex that the file has
  npm run table -- add ID --male FILE --female FILE      add a file for each sex
  npm run table -- add ID --accept                       say that a table whose entry keeps a doubt was read right
  npm run table -- add ID --based-on OTHER --scale 0.9   add another table, with its rates multiplied
  npm run table -- add ID --ages 18-110 --male-makeham A,B,c --female-makeham A,B,c
                                                         add a table from Makeham's law, A + B·c^x

Reading, in read and add:
  --units UNITS                        fraction, percent, per-mille or per-100000, if the file does not say
  --improvement-units UNITS            the same for the improvement scale
  --sex male|female|unisex             pick that column of FILE, or name the sex of one that states none
  --sheet NAME|NUMBER                  a workbook's sheet, or a table in one of the Society's files
  --column TEXT                        keep the columns whose headings contain the text
  --year YEAR                          one year or period, of a file that has several
  --pick NUMBER[,NUMBER]               a table by its number in the list, or one for each sex
  --base-year YEAR                     calendar year of the rates, for a table with improvement
  --select                             keep a select table's select rates, and not only the ultimate ones
  --accept                             take a doubtful reading as right; without it, a doubt stops the command
  --lang en|es                         language of a file's refusals and warnings

Naming the cells, in read and add, as B4:B94, "Sheet 2!B4:B94", B:B, or B4:B53,E4:E44 for two pages:
  --age-cells RANGE                    the ages, down a column or across a row
  --male-cells RANGE, --female-cells RANGE, --unisex-cells RANGE
  --improvement-cells RANGE            one column, or one for each calendar year
  --male-improvement-cells RANGE, --female-improvement-cells RANGE
  --male-age-cells RANGE, --female-age-cells RANGE, --improvement-age-cells RANGE,
  --male-improvement-age-cells RANGE, --female-improvement-age-cells RANGE
                                       where those have ages of their own
If the scale has its own file, every range with "improvement" in its name refers to that file.

Adding:
  --male FILE, --female FILE, --unisex FILE
  --name TEXT, --name-es TEXT                  one text serves both languages
  --description TEXT, --description-es TEXT
  --source TEXT, --source-es TEXT
  --purpose annuity|life-insurance|population|unstated
  --improvement FILE                           a scale for every sex; needs --base-year
  --male-improvement FILE, --female-improvement FILE
  --male-makeham A,B,c, --female-makeham A,B,c, --unisex-makeham A,B,c
  --ages FIRST-LAST                            the ages of a table from a law
  --based-on ID, --scale NUMBER
  --replace                                    overwrite a table that has this id
  --tables FOLDER                              where catalogue.json is; VITALICIA_TABLES, or tables/, by default

An ID is lower-case letters, digits and hyphens, such as gam-1971. See docs/tables.md.`;
