"""The Spanish of the commands' help, by the English of each paragraph. A pack has its own."""

HELP = {
    "Check AM station notifications against the 1992 Mexico-United States Agreement.": (
        "Revisa notificaciones de estaciones de AM conforme al Acuerdo México-Estados Unidos de 1992."
    ),
    "Exit 0: no error. Exit 1: a rule is broken. Exit 2: something could not be checked. Exit 3: no "
    "error, but a rule is undecided for lack of data. Exit 130: stopped with Ctrl-C.": (
        "\b\n"
        "Salida 0: ningún error.\n"
        "Salida 1: se incumple una regla.\n"
        "Salida 2: algo no se pudo revisar.\n"
        "Salida 3: ningún error, pero faltan datos para decidir una regla.\n"
        "Salida 130: se detuvo con Ctrl-C."
    ),
    "Show the version and exit.": "Muestra la versión y termina.",
    "Show this message and exit.": "Muestra este mensaje y termina.",
    "Open the workbench in your browser.": "Abre la mesa de trabajo en su navegador.",
    "It runs on this machine alone, reads the records and settings in FOLDER, and changes no file there.": (
        "Funciona solo en este equipo, lee los registros y la configuración de CARPETA y no cambia ningún archivo allí."
    ),
    "The port; 0 takes any that is free.": "El puerto; con 0, cualquiera que esté libre.",
    "Print the address, and do not open it.": "Muestra la dirección, sin abrirla.",
    "Check notifications.": "Revisa notificaciones.",
    "PATH is a YAML, JSON, CSV, tab-separated or spreadsheet file, a folder of them, or - for standard input.": (
        "RUTA es un archivo YAML, JSON, CSV, separado por tabuladores o de hoja de cálculo, una carpeta con "
        "ellos, o - para la entrada estándar."
    ),
    "Hide the checked records from each other.": "Juzga cada registro sin los demás.",
    "Judge what is being committed, against all that the hook covers.": (
        "Juzga lo que va en el commit, frente a todo lo que abarca el hook."
    ),
    "Notifications already made; may be repeated.": "Notificaciones ya hechas; puede repetirse.",
    "The date of the run.": "La fecha de la revisión.",
    "How to read 03/04/2027.": "Cómo leer 03/04/2027.",
    "Another set of rules. `compliance rules packs` lists them.": (
        "Otro paquete de reglas. `compliance rules packs` los enumera."
    ),
    "A folder in place of rules/, or a file of overrides.": "Una carpeta en lugar de rules/, o un archivo de cambios.",
    "English, or español.": "Español, o English.",
    "Settings in place of the nearest compliance.toml.": "Configuración en lugar del compliance.toml más cercano.",
    "List the passes too.": "Enumera también lo que cumple.",
    "What gives exit 1.": "Qué produce la salida 1.",
    "Exit 0 in place of 3.": "Salida 0 en lugar de 3.",
    "What to write.": "Qué formato escribir.",
    "Write to a file.": "Escribe en un archivo.",
    "Say why each rule applied or did not, and why it came out as it did.": (
        "Dice por qué se aplicó o no cada regla, y a qué se debe su resultado."
    ),
    "With RULE, which may also be `category` or `procedure`, it gives every condition with its values and"
    " every limit with its clause. It exits 0 whatever the verdict, and 2 if something could not be "
    "checked.": (
        "Con REGLA, que también puede ser `category` o `procedure`, da cada condición con sus valores y cada "
        "límite con su cláusula. La salida es 0 con cualquier veredicto, y 2 si algo no se pudo revisar."
    ),
    "Only this record, if the file has several.": "Solo este registro, si el archivo tiene varios.",
    "Hide the file's records from each other.": "Juzga cada registro del archivo sin los demás.",
    "Audit the Annex 4 Plan, and every notification in the register.": (
        "Audita el Plan del Anexo 4 y todas las notificaciones del registro."
    ),
    "Judge the register as it is being committed.": "Juzga el registro tal como va en el commit.",
    "Write a notification to fill in.": "Escribe una notificación para rellenar.",
    "It goes to FILE, in the format that its name ends in, or else to the screen.": (
        "Va a ARCHIVO, en el formato que indica su extensión, o si no a la pantalla."
    ),
    "Fill it in from this allotment of Annex 4, as Tijuana or 'Nogales, AZ'.": (
        "La rellena con esta adjudicación del Anexo 4, como Tijuana o 'Nogales, AZ'."
    ),
    "Replace the output file if it exists.": "Reemplaza el archivo de salida si existe.",
    "Turn FCC AM Query text into records that can be edited.": (
        "Convierte el texto de AM Query de la FCC en registros editables."
    ),
    "It also converts records from any format that `check` reads. Nothing is written unless all of them can be read.": (
        "También convierte registros de cualquier formato que lea `check`. No escribe nada si no puede leerlos todos."
    ),
    "Print the Annex 3 form, ready to submit. Under another pack, that pack's form.": (
        "Escribe el formulario del Anexo 3, listo para presentar. Con otro paquete, el formulario de este."
    ),
    "The exit code is that of `check`, whether or not the form is written.": (
        "El código de salida es el de `check`, se escriba o no el formulario."
    ),
    "Write the form even for a record with errors.": "Escribe el formulario aunque el registro tenga errores.",
    "List, show and test the rules.": "Enumera, muestra y prueba las reglas.",
    "List every rule, with its severities and its clause.": "Enumera las reglas, con su gravedad y su cláusula.",
    "List the packs that are installed.": "Enumera los paquetes instalados.",
    "Show a rule's clause, condition and limits.": "Muestra la cláusula, la condición y los límites de una regla.",
    "Run every rule's examples. A rule needs one that passes and one that fails.": (
        "Ejecuta los ejemplos de cada regla, que necesita uno que cumpla y otro que no."
    ),
    "Change each number and comparison; list what no example notices.": (
        "Cambia cada número y comparación, y enumera lo que ningún ejemplo detecta."
    ),
    "With --mutate: only the rule files with this in their names.": (
        "Con --mutate: solo los archivos de reglas cuyo nombre contiene esto."
    ),
    "Find what would pass.": "Busca lo que cumpliría.",
    "Compute fields, patterns and contours, as the rules do.": (
        "Calcula campos, diagramas y contornos, igual que las reglas."
    ),
    "In any spelling that a record may use.": "En cualquier forma que admita un registro.",
}

PLACEHOLDERS = {
    "OPTIONS": "OPCIONES",
    "COMMAND": "ORDEN",
    "ARGS": "ARGUMENTOS",
    "PATH": "RUTA",
    "FILE": "ARCHIVO",
    "FOLDER": "CARPETA",
    "DIR": "CARPETA",
    "RULE": "REGLA",
    "RULE_ID": "REGLA",
    "NAME": "NOMBRE",
    "CITY": "CIUDAD",
    "ALLOTMENT": "ADJUDICACIÓN",
    "CALL_SIGN": "DISTINTIVO",
    "AZIMUTH": "ACIMUT",
    "METRES": "METROS",
    "TEXT": "TEXTO",
    "INTEGER": "ENTERO",
    "FLOAT": "NÚMERO",
    "RANGE": "ACOTADO",
    "YYYY": "AAAA",
}
