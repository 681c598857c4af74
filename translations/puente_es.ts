<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es" sourcelanguage="en">
<context>
    <name>Text</name>
    <message>
        <source>Usage: %1</source>
        <translation>Uso: %1</translation>
    </message>
    <message>
        <source>COMMAND [options]</source>
        <translation>COMANDO [opciones]</translation>
    </message>
    <message>
        <source>puentectl %1 [options] %2</source>
        <translation>puentectl %1 [opciones] %2</translation>
    </message>
    <message>
        <source>Options</source>
        <translation>Opciones</translation>
    </message>
    <message numerus="yes">
        <source>%n more on the Points page</source>
        <translation>
            <numerusform>%n más en la página Puntos</numerusform>
            <numerusform>%n más en la página Puntos</numerusform>
        </translation>
    </message>
    <message>
        <source>Configure and commission SCADA protocol-converter boards.</source>
        <translation>Configure y ponga en servicio tarjetas convertidoras de protocolo SCADA.</translation>
    </message>
    <message>
        <source>Open the demo site, which needs no hardware</source>
        <translation>Abrir el sitio de demostración, que no necesita hardware</translation>
    </message>
    <message>
        <source>A site file to open</source>
        <translation>Un archivo de sitio para abrir</translation>
    </message>
    <message>
        <source>--%1 is required.</source>
        <translation>Falta --%1.</translation>
    </message>
    <message>
        <source>%1 must be one of %2, not %3.</source>
        <translation>%1 debe ser uno de estos valores: %2; no %3.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not of the form KEY=VALUE.</source>
        <translation>&quot;%1&quot; no tiene la forma CLAVE=VALOR.</translation>
    </message>
    <message>
        <source>%1 is given twice.</source>
        <translation>%1 aparece dos veces.</translation>
    </message>
    <message>
        <source>The board&apos;s slave ID</source>
        <translation>El ID de esclavo de la tarjeta</translation>
    </message>
    <message>
        <source>A point map</source>
        <translation>Un mapa de puntos</translation>
    </message>
    <message>
        <source>Write without asking</source>
        <translation>Escribir sin preguntar</translation>
    </message>
    <message>
        <source>Stop after this many cycles</source>
        <translation>Terminar tras este número de ciclos</translation>
    </message>
    <message>
        <source>pty, a serial port, or a tcp:// or raw:// address to listen on</source>
        <translation>pty, un puerto serie, o una dirección tcp:// o raw:// en la que escuchar</translation>
    </message>
    <message>
        <source>A real relay or RTU, in place of the simulated one</source>
        <translation>Un relé o una RTU reales, en lugar de los simulados</translation>
    </message>
    <message>
        <source>The board&apos;s non-volatile memory</source>
        <translation>La memoria no volátil de la tarjeta</translation>
    </message>
    <message>
        <source>Whether an original alarm board has register N at N - 1 or at N</source>
        <translation>Si una tarjeta de alarmas original tiene el registro N en N - 1 o en N</translation>
    </message>
    <message>
        <source>Read every point once</source>
        <translation>Leer todos los puntos una vez</translation>
    </message>
    <message>
        <source>Write points, and read them back</source>
        <translation>Escribir puntos y releerlos</translation>
    </message>
    <message>
        <source>Identify a board and show its settings</source>
        <translation>Identificar una tarjeta y mostrar sus ajustes</translation>
    </message>
    <message>
        <source>Change settings: preview, write, read back</source>
        <translation>Cambiar ajustes: revisar, escribir y releer</translation>
    </message>
    <message>
        <source>Save the point map of a profile, or of the board on a port</source>
        <translation>Guardar el mapa de puntos de un perfil, o de la tarjeta de un puerto</translation>
    </message>
    <message>
        <source>List what is wrong in a point map</source>
        <translation>Listar los errores de un mapa de puntos</translation>
    </message>
    <message>
        <source>Configure, watch and export virtual boards, step by step</source>
        <translation>Configurar, observar y exportar tarjetas virtuales, paso a paso</translation>
    </message>
    <message>
        <source>Show this help</source>
        <translation>Mostrar esta ayuda</translation>
    </message>
    <message>
        <source>Show the version</source>
        <translation>Mostrar la versión</translation>
    </message>
    <message>
        <source>%1 has the wrong number of values, or is given twice.</source>
        <translation>%1 tiene un número incorrecto de valores, o aparece dos veces.</translation>
    </message>
    <message>
        <source>There is no option %1 here.</source>
        <translation>Aquí no existe la opción %1.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not expected here.</source>
        <translation>Aquí no se espera &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>There is no command &quot;%1&quot;.</source>
        <translation>No existe el comando &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; takes %2.</source>
        <translation>&quot;%1&quot; lleva %2.</translation>
    </message>
    <message>
        <source>%1 See &quot;%2 --help&quot;.</source>
        <translation>%1 Consulte &quot;%2 --help&quot;.</translation>
    </message>
    <message>
        <source>Print the result as JSON</source>
        <translation>Mostrar el resultado como JSON</translation>
    </message>
    <message>
        <source>Slave %1 answers, but matches no profile. Read it with a point map.</source>
        <translation>El esclavo %1 responde, pero no coincide con ningún perfil. Léalo con un mapa de puntos.</translation>
    </message>
    <message numerus="yes">
        <source>The point table has %n point(s).</source>
        <translation>
            <numerusform>La tabla de puntos tiene %n punto.</numerusform>
            <numerusform>La tabla de puntos tiene %n puntos.</numerusform>
        </translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>Ajuste</translation>
    </message>
    <message>
        <source>Switch</source>
        <translation>Microinterruptor</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Posición</translation>
    </message>
    <message>
        <source>Write to slave %1 on %2?</source>
        <translation>¿Escribir en el esclavo %1 de %2?</translation>
    </message>
    <message>
        <source>Are the switches set?</source>
        <translation>¿Ya ajustó los microinterruptores?</translation>
    </message>
    <message>
        <source>The board already has these settings. Nothing was written.</source>
        <translation>La tarjeta ya tiene estos ajustes. No se escribió nada.</translation>
    </message>
    <message>
        <source>Say what to change: give KEY=VALUE or --map FILE.</source>
        <translation>Indique qué cambiar: use CLAVE=VALOR o --map ARCHIVO.</translation>
    </message>
    <message>
        <source>Warning: %1</source>
        <translation>Aviso: %1</translation>
    </message>
    <message>
        <source>Nothing was written: there is no terminal to ask on. Add --yes to write.</source>
        <translation>No se escribió nada: no hay un terminal en el que preguntar. Añada --yes para escribir.</translation>
    </message>
    <message>
        <source>%1 [y/N] </source>
        <translation>%1 [s/N] </translation>
    </message>
    <message>
        <source>Cancelled. Nothing was changed.</source>
        <translation>Cancelado. No se cambió nada.</translation>
    </message>
    <message>
        <source>The demo stopped at this step.</source>
        <translation>La demostración se detuvo en este paso.</translation>
    </message>
    <message>
        <source>A generator&apos;s alarm board: set its slave ID, register base and a limit</source>
        <translation>Una tarjeta de alarmas de grupo electrógeno: fijar su ID de esclavo, su registro base y un límite</translation>
    </message>
    <message>
        <source>Export its point map</source>
        <translation>Exportar su mapa de puntos</translation>
    </message>
    <message>
        <source>Read its alarms through that map</source>
        <translation>Leer sus alarmas con ese mapa</translation>
    </message>
    <message>
        <source>A feeder relay: watch its currents while phase B is overloaded</source>
        <translation>Un relé de alimentador: observar sus corrientes con la fase B sobrecargada</translation>
    </message>
    <message>
        <source>An IEC 101 gateway: set both addresses and the threshold</source>
        <translation>Una pasarela IEC 101: fijar las dos direcciones y el umbral</translation>
    </message>
    <message>
        <source>Interrogate it, as a control centre would</source>
        <translation>Interrogarla, como haría un centro de control</translation>
    </message>
    <message>
        <source>The demo cannot make a temporary folder: %1.</source>
        <translation>La demostración no puede crear una carpeta temporal: %1.</translation>
    </message>
    <message>
        <source>Puente demo. These boards are virtual: the real firmware, wired to simulated equipment.</source>
        <translation>Demostración de Puente. Estas tarjetas son virtuales: el firmware real, conectado a equipos simulados.</translation>
    </message>
    <message>
        <source>That is the whole job. &quot;puentectl --help&quot; lists the commands; &quot;puente&quot; is the window.</source>
        <translation>Ese es todo el trabajo. &quot;puentectl --help&quot; lista los comandos; &quot;puente&quot; es la ventana.</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Tipo</translation>
    </message>
    <message>
        <source>Raw</source>
        <translation>Bruto</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valor</translation>
    </message>
    <message>
        <source>Quality</source>
        <translation>Calidad</translation>
    </message>
    <message>
        <source>The list is not complete: the outstation also sent %1, which could not be decoded.</source>
        <translation>La lista no está completa: la estación remota también envió %1, que no se pudo decodificar.</translation>
    </message>
    <message numerus="yes">
        <source>Saved %n point(s) to %1.</source>
        <translation>
            <numerusform>Se guardó %n punto en %1.</numerusform>
            <numerusform>Se guardaron %n puntos en %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>an original board may have each register one wire address higher. Export from the board itself, with --port and --slave, to map what it really has.</source>
        <translation>una tarjeta original puede tener cada registro en la dirección en trama siguiente. Exporte desde la propia tarjeta, con --port y --slave, para obtener el mapa que tiene en realidad.</translation>
    </message>
    <message>
        <source>With --port the map is the board&apos;s own, so it takes no KEY=VALUE and no --original.</source>
        <translation>Con --port el mapa es el de la propia tarjeta, así que no admite CLAVE=VALOR ni --original.</translation>
    </message>
    <message>
        <source>Name the file to save after %1.</source>
        <translation>Indique el archivo de destino después de %1.</translation>
    </message>
    <message>
        <source>Say which map: give --profile NAME, or a board&apos;s --port and --slave.</source>
        <translation>Indique qué mapa: use --profile NOMBRE, o el --port y el --slave de una tarjeta.</translation>
    </message>
    <message numerus="yes">
        <source>%1: %n point(s), no problems.</source>
        <translation>
            <numerusform>%1: %n punto, sin problemas.</numerusform>
            <numerusform>%1: %n puntos, sin problemas.</numerusform>
        </translation>
    </message>
    <message>
        <source>the board has %1=%2, not %3, and is read as it is.</source>
        <translation>la tarjeta tiene %1=%2, no %3, y se lee tal como está.</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>Punto</translation>
    </message>
    <message>
        <source>Alarm</source>
        <translation>Alarma</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>Descripción</translation>
    </message>
    <message>
        <source>--numbering goes only with genset-alarms and --original.</source>
        <translation>--numbering solo se usa con genset-alarms y --original.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not of the form: set NAME VALUE.</source>
        <translation>&quot;%1&quot; no tiene la forma: set NOMBRE VALOR.</translation>
    </message>
    <message>
        <source>written and read back</source>
        <translation>escrito y releído</translation>
    </message>
    <message>
        <source>not sent</source>
        <translation>no enviado</translation>
    </message>
    <message>
        <source>writing %1 operates equipment.</source>
        <translation>escribir %1 acciona un equipo.</translation>
    </message>
    <message>
        <source>%1: there is no such file.</source>
        <translation>%1: el archivo no existe.</translation>
    </message>
    <message>
        <source>%1 is a folder, not a file.</source>
        <translation>%1 es una carpeta, no un archivo.</translation>
    </message>
    <message>
        <source>%1 cannot be read: %2.</source>
        <translation>No se puede leer %1: %2.</translation>
    </message>
    <message>
        <source>%1 is larger than the limit of 64 MiB.</source>
        <translation>%1 supera el límite de 64 MiB.</translation>
    </message>
    <message>
        <source>%1 cannot be saved: the folder %2 does not exist.</source>
        <translation>No se puede guardar %1: la carpeta %2 no existe.</translation>
    </message>
    <message>
        <source>%1 cannot be saved: it is not an ordinary file.</source>
        <translation>No se puede guardar %1: no es un archivo normal.</translation>
    </message>
    <message>
        <source>%1 cannot be saved: %2. Any earlier file is as it was.</source>
        <translation>No se puede guardar %1: %2. Si había un archivo anterior, sigue igual.</translation>
    </message>
    <message>
        <source>version %1 is from a newer Puente. This one reads up to version %2</source>
        <translation>la versión %1 es de un Puente más reciente. Este lee hasta la versión %2</translation>
    </message>
    <message numerus="yes">
        <source>%n more error(s) not shown</source>
        <translation>
            <numerusform>%n error más sin mostrar</numerusform>
            <numerusform>%n errores más sin mostrar</numerusform>
        </translation>
    </message>
    <message>
        <source>must be %1, not %2</source>
        <translation>debe ser %1, no %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is missing</source>
        <translation>falta &quot;%1&quot;</translation>
    </message>
    <message>
        <source>an object in { }</source>
        <translation>un objeto entre { }</translation>
    </message>
    <message>
        <source>a list in [ ]</source>
        <translation>una lista entre [ ]</translation>
    </message>
    <message>
        <source>a list cannot hold null</source>
        <translation>una lista no puede contener null</translation>
    </message>
    <message>
        <source>text in quotes</source>
        <translation>un texto entre comillas</translation>
    </message>
    <message>
        <source>true or false</source>
        <translation>true o false</translation>
    </message>
    <message>
        <source>a number</source>
        <translation>un número</translation>
    </message>
    <message>
        <source>a whole number from %1 to %2</source>
        <translation>un número entero de %1 a %2</translation>
    </message>
    <message>
        <source>one of %1</source>
        <translation>uno de %1</translation>
    </message>
    <message>
        <source>a number, text, true or false</source>
        <translation>un número, un texto, true o false</translation>
    </message>
    <message>
        <source>an object has more than %1 members</source>
        <translation>un objeto tiene más de %1 miembros</translation>
    </message>
    <message>
        <source>&quot;%1&quot; appears twice in one object</source>
        <translation>&quot;%1&quot; aparece dos veces en un objeto</translation>
    </message>
    <message>
        <source>nested more than %1 levels deep</source>
        <translation>hay más de %1 niveles de anidamiento</translation>
    </message>
    <message>
        <source>the file is empty</source>
        <translation>el archivo está vacío</translation>
    </message>
    <message>
        <source>the file ends too early: a closing bracket or quote is missing</source>
        <translation>el archivo termina antes de tiempo: falta cerrar una llave, un corchete o unas comillas</translation>
    </message>
    <message>
        <source>the text is not UTF-8; save the file again as UTF-8</source>
        <translation>el texto no está en UTF-8; vuelva a guardar el archivo como UTF-8</translation>
    </message>
    <message>
        <source>a closing quote is missing, or the text holds a line break or tab</source>
        <translation>falta cerrar unas comillas, o el texto contiene un salto de línea o un tabulador</translation>
    </message>
    <message>
        <source>a backslash in text must be written twice</source>
        <translation>una barra invertida dentro de un texto debe escribirse dos veces</translation>
    </message>
    <message>
        <source>a number is malformed or too large</source>
        <translation>un número está mal escrito o es demasiado grande</translation>
    </message>
    <message>
        <source>there must be no comma before %1</source>
        <translation>no debe haber una coma antes de %1</translation>
    </message>
    <message>
        <source>JSON has no comments</source>
        <translation>JSON no admite comentarios</translation>
    </message>
    <message>
        <source>not JSON near: %1 (text goes in double quotes)</source>
        <translation>no es JSON cerca de: %1 (el texto va entre comillas dobles)</translation>
    </message>
    <message>
        <source>a colon is missing near: %1</source>
        <translation>faltan los dos puntos cerca de: %1</translation>
    </message>
    <message>
        <source>a comma or a closing bracket is missing before or in: %1</source>
        <translation>falta una coma o un cierre antes o dentro de: %1</translation>
    </message>
    <message>
        <source>not JSON near: %1</source>
        <translation>no es JSON cerca de: %1</translation>
    </message>
    <message>
        <source>a point map</source>
        <translation>un mapa de puntos</translation>
    </message>
    <message>
        <source>a map holds at most %1 points</source>
        <translation>un mapa admite como máximo %1 puntos</translation>
    </message>
    <message>
        <source>a profile</source>
        <translation>un perfil</translation>
    </message>
    <message>
        <source>There is no profile &quot;%1&quot;. The profiles are %2.</source>
        <translation>No existe el perfil &quot;%1&quot;. Los perfiles son %2.</translation>
    </message>
    <message>
        <source>a board needs a profile to have settings</source>
        <translation>una tarjeta necesita un perfil para tener ajustes</translation>
    </message>
    <message>
        <source>a board needs a profile or a map</source>
        <translation>una tarjeta necesita un perfil o un mapa</translation>
    </message>
    <message>
        <source>a site file</source>
        <translation>un archivo de sitio</translation>
    </message>
    <message>
        <source>another board has this name</source>
        <translation>otra tarjeta tiene este nombre</translation>
    </message>
    <message>
        <source>Searching for the board&apos;s registers</source>
        <translation>Buscando los registros de la tarjeta</translation>
    </message>
    <message>
        <source>they do not fit in its memory</source>
        <translation>no caben en su memoria</translation>
    </message>
    <message>
        <source>they arrived damaged</source>
        <translation>llegaron dañados</translation>
    </message>
    <message>
        <source>its settings have changed since they were read</source>
        <translation>sus ajustes han cambiado desde que se leyeron</translation>
    </message>
    <message>
        <source>its firmware does not know their format</source>
        <translation>su firmware no conoce ese formato</translation>
    </message>
    <message>
        <source>its memory could not be written</source>
        <translation>no se pudo escribir su memoria</translation>
    </message>
    <message>
        <source>it does not take that value for %1</source>
        <translation>no admite ese valor para %1</translation>
    </message>
    <message>
        <source>it cannot serve the point with IOA %1</source>
        <translation>no puede servir el punto con IOA %1</translation>
    </message>
    <message>
        <source>the transfer was interrupted</source>
        <translation>la transferencia se interrumpió</translation>
    </message>
    <message>
        <source>Committing</source>
        <translation>Aplicando</translation>
    </message>
    <message>
        <source>Not verified: read the board again to see which settings it has. %1</source>
        <translation>Sin verificar: vuelva a leer la tarjeta para ver qué ajustes tiene. %1</translation>
    </message>
    <message>
        <source>Not configured: the board refused the settings: %1.</source>
        <translation>No configurada: la tarjeta rechazó los ajustes: %1.</translation>
    </message>
    <message>
        <source>Not configured: another board now answers in place of the one that was read.</source>
        <translation>No configurada: ahora responde otra tarjeta en lugar de la que se leyó.</translation>
    </message>
    <message>
        <source>Sending the settings</source>
        <translation>Enviando los ajustes</translation>
    </message>
    <message>
        <source>Confirming on the new link settings</source>
        <translation>Confirmando con los nuevos ajustes del enlace</translation>
    </message>
    <message>
        <source>Waiting for the board to return to its old settings</source>
        <translation>Esperando a que la tarjeta vuelva a sus ajustes anteriores</translation>
    </message>
    <message>
        <source>Not configured: the change did not take. The board has its old settings, and answers as slave %1 at %2.</source>
        <translation>No configurada: el cambio no se aplicó. La tarjeta conserva sus ajustes anteriores y responde como esclavo %1 a %2.</translation>
    </message>
    <message>
        <source>Not verified: the board answers neither as slave %1 at %2 nor as slave %3 at %4. Check the cable: it has one of those two settings.</source>
        <translation>Sin verificar: la tarjeta no responde ni como esclavo %1 a %2 ni como esclavo %3 a %4. Revise el cable: tiene uno de esos dos ajustes.</translation>
    </message>
    <message>
        <source>Slave %1 no longer answers as Puente firmware does.</source>
        <translation>El esclavo %1 ya no responde como el firmware Puente.</translation>
    </message>
    <message>
        <source>Slave %1 has firmware that is newer than this program. Update Puente.</source>
        <translation>El esclavo %1 tiene un firmware más reciente que este programa. Actualice Puente.</translation>
    </message>
    <message>
        <source>Reading the settings</source>
        <translation>Leyendo los ajustes</translation>
    </message>
    <message>
        <source>The settings of slave %1 changed while they were being read. Try again.</source>
        <translation>Los ajustes del esclavo %1 cambiaron mientras se leían. Inténtelo de nuevo.</translation>
    </message>
    <message>
        <source>Looking for the card at its new slave ID</source>
        <translation>Buscando la tarjeta en su nuevo ID de esclavo</translation>
    </message>
    <message>
        <source>Not configured: the card still answers as slave %1. Set its switches, and turn it off and on.</source>
        <translation>No configurada: la tarjeta sigue respondiendo como esclavo %1. Ajuste sus microinterruptores, apáguela y enciéndala.</translation>
    </message>
    <message>
        <source>Not verified: the card answers neither as slave %1 nor as slave %2. Check that it has power; its switches may count from the other end.</source>
        <translation>Sin verificar: la tarjeta no responde ni como esclavo %1 ni como esclavo %2. Compruebe que tiene alimentación; puede que sus microinterruptores cuenten desde el otro extremo.</translation>
    </message>
    <message>
        <source>Not configured: the board&apos;s registers have moved since it was read.</source>
        <translation>No configurada: los registros de la tarjeta se han movido desde que se leyó.</translation>
    </message>
    <message>
        <source>Checking that slave ID %1 is free</source>
        <translation>Comprobando que el ID de esclavo %1 está libre</translation>
    </message>
    <message>
        <source>Not configured: another device on this line already answers as slave %1.</source>
        <translation>No configurada: otro dispositivo de esta línea ya responde como esclavo %1.</translation>
    </message>
    <message>
        <source>the point is not in the gateway&apos;s table</source>
        <translation>el punto no está en la tabla de la pasarela</translation>
    </message>
    <message>
        <source>the gateway marks it %1; check its RTU</source>
        <translation>la pasarela lo marca como %1; revise su RTU</translation>
    </message>
    <message>
        <source>Slave %1 answers, but not as a %2 board does. Check the slave ID, or read it with a point map.</source>
        <translation>El esclavo %1 responde, pero no como una tarjeta %2. Revise el ID de esclavo, o léalo con un mapa de puntos.</translation>
    </message>
    <message>
        <source>Slave %1 is a %2 board, not %3. Check the slave ID and the profile.</source>
        <translation>El esclavo %1 es una tarjeta %2, no %3. Revise el ID de esclavo y el perfil.</translation>
    </message>
    <message>
        <source>The outstation does not have ASDU address %1. Check iec.asdu_address and the field sizes.</source>
        <translation>La estación remota no tiene la dirección de ASDU %1. Revise iec.asdu_address y los tamaños de campo.</translation>
    </message>
    <message>
        <source>Link address %1 on %2 does not answer. Check the cable, iec.link_address and its size, and the speed and format.</source>
        <translation>La dirección de enlace %1 en %2 no responde. Revise el cable, iec.link_address y su tamaño, la velocidad y el formato.</translation>
    </message>
    <message>
        <source>IEC 101 needs a serial port or raw://. It cannot pass through tcp://.</source>
        <translation>IEC 101 necesita un puerto serie o raw://. No puede pasar por tcp://.</translation>
    </message>
    <message>
        <source>The outstation&apos;s replies do not fit these field sizes. Check the iec.*_size keys.</source>
        <translation>Las respuestas de la estación remota no encajan con estos tamaños de campo. Revise las claves iec.*_size.</translation>
    </message>
    <message>
        <source>invalid (IV)</source>
        <translation>inválido (IV)</translation>
    </message>
    <message>
        <source>not topical (NT)</source>
        <translation>no actual (NT)</translation>
    </message>
    <message>
        <source>substituted (SB)</source>
        <translation>sustituido (SB)</translation>
    </message>
    <message>
        <source>blocked (BL)</source>
        <translation>bloqueado (BL)</translation>
    </message>
    <message>
        <source>overflow (OV)</source>
        <translation>desbordado (OV)</translation>
    </message>
    <message>
        <source>the point has no Modbus address</source>
        <translation>el punto no tiene dirección Modbus</translation>
    </message>
    <message>
        <source>no answer</source>
        <translation>sin respuesta</translation>
    </message>
    <message>
        <source>The board&apos;s registers have moved. Puente is looking for them.</source>
        <translation>Los registros de la tarjeta se han movido. Puente los está buscando.</translation>
    </message>
    <message>
        <source>not read yet</source>
        <translation>aún sin leer</translation>
    </message>
    <message>
        <source>%1 must be from %2 to %3 while %4 is %5, not %6.</source>
        <translation>%1 debe estar entre %2 y %3 mientras %4 sea %5; no puede ser %6.</translation>
    </message>
    <message>
        <source>%1 (%2) must be below %3 (%4).</source>
        <translation>%1 (%2) debe ser menor que %3 (%4).</translation>
    </message>
    <message>
        <source>The point table has IOA %1, but with iec.ioa_size %2 an IOA must be from 1 to %3.</source>
        <translation>La tabla de puntos tiene la IOA %1, pero con iec.ioa_size %2 una IOA debe estar entre 1 y %3.</translation>
    </message>
    <message>
        <source>Give either a point map or the quick form&apos;s keys, not both.</source>
        <translation>Indique un mapa de puntos o las claves del formulario rápido, no ambos.</translation>
    </message>
    <message numerus="yes">
        <source>%n point(s)</source>
        <translation>
            <numerusform>%n punto</numerusform>
            <numerusform>%n puntos</numerusform>
        </translation>
    </message>
    <message>
        <source>Point table</source>
        <translation>Tabla de puntos</translation>
    </message>
    <message>
        <source>%1 (IOAs added: %2, removed: %3, changed: %4)</source>
        <translation>%1 (IOA añadidas: %2, quitadas: %3, cambiadas: %4)</translation>
    </message>
    <message>
        <source>A slave ID above 247 is outside the Modbus standard. Some masters cannot address it.</source>
        <translation>Un ID de esclavo mayor que 247 queda fuera de la norma Modbus. Algunos maestros no pueden direccionarlo.</translation>
    </message>
    <message>
        <source>The config frame has no address: every generator alarm board on this line will take it. Disconnect the others first.</source>
        <translation>La trama de configuración no lleva dirección: la tomarán todas las tarjetas de alarmas de grupo electrógeno de esta línea. Desconecte antes las demás.</translation>
    </message>
    <message>
        <source>This changes the link. If Puente cannot confirm it within 10 s, the board returns to its old settings.</source>
        <translation>Esto cambia el enlace. Si Puente no puede confirmarlo en 10 s, la tarjeta vuelve a sus ajustes anteriores.</translation>
    </message>
    <message>
        <source>The config frame cannot pass through Modbus TCP. Connect by a serial port or raw://.</source>
        <translation>La trama de configuración no puede pasar por Modbus TCP. Conéctese por un puerto serie o por raw://.</translation>
    </message>
    <message>
        <source>The config frame has no address, and %1 on the same line would take it too. Configure this board alone on a line.</source>
        <translation>La trama de configuración no lleva dirección, y en la misma línea también la tomaría %1. Configure esta tarjeta sola en una línea.</translation>
    </message>
    <message>
        <source>Slave %1 matches no profile, so Puente does not know how to configure it.</source>
        <translation>El esclavo %1 no coincide con ningún perfil, así que Puente no sabe configurarlo.</translation>
    </message>
    <message>
        <source>%1 needs Puente firmware; this board has the original.</source>
        <translation>%1 requiere el firmware Puente; esta tarjeta tiene el original.</translation>
    </message>
    <message>
        <source>Only a gateway takes a point map. This board is %1.</source>
        <translation>Solo una pasarela admite un mapa de puntos. Esta tarjeta es %1.</translation>
    </message>
    <message>
        <source>No board has a setting &quot;%1&quot;. &quot;puentectl config get&quot; lists a board&apos;s settings.</source>
        <translation>Ninguna tarjeta tiene el ajuste &quot;%1&quot;. &quot;puentectl config get&quot; lista los ajustes de una tarjeta.</translation>
    </message>
    <message>
        <source>it reads back as %1</source>
        <translation>al releerlo vale %1</translation>
    </message>
    <message>
        <source>There is no point named &quot;%1&quot;.</source>
        <translation>No hay ningún punto llamado &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>%1 is read-only.</source>
        <translation>%1 es de solo lectura.</translation>
    </message>
    <message>
        <source>%1 is too long to be written in one request.</source>
        <translation>%1 es demasiado largo para escribirlo en una sola petición.</translation>
    </message>
    <message>
        <source>That request cannot be sent to slave %1.</source>
        <translation>Esa petición no se puede enviar al esclavo %1.</translation>
    </message>
    <message>
        <source>Slave %1 on %2 does not answer. Check the cable, the slave ID, and the speed and format.</source>
        <translation>El esclavo %1 en %2 no responde. Revise el cable, el ID de esclavo, la velocidad y el formato.</translation>
    </message>
    <message>
        <source>The line is never quiet: another master is polling. Disconnect it first.</source>
        <translation>La línea nunca queda en silencio: otro maestro está consultando. Desconéctelo primero.</translation>
    </message>
    <message>
        <source>%1 does not exist, and this computer shows no serial port. Plug in the adapter.</source>
        <translation>%1 no existe, y esta computadora no muestra ningún puerto serie. Conecte el adaptador.</translation>
    </message>
    <message>
        <source>%1 does not exist. Plug in the adapter, or choose one of: %2.</source>
        <translation>%1 no existe. Conecte el adaptador, o elija uno de estos: %2.</translation>
    </message>
    <message>
        <source>You do not have permission to use %1. Join the group that owns it (usually: sudo usermod -aG dialout $USER), then log in again.</source>
        <translation>No tiene permiso para usar %1. Únase al grupo propietario (normalmente: sudo usermod -aG dialout $USER) y vuelva a iniciar sesión.</translation>
    </message>
    <message>
        <source>%1 is not a serial port.</source>
        <translation>%1 no es un puerto serie.</translation>
    </message>
    <message>
        <source>%1 is busy: another program has it open. Close that program (a terminal, ModemManager or another Puente) and try again.</source>
        <translation>%1 está ocupado: otro programa lo tiene abierto. Cierre ese programa (un terminal, ModemManager u otro Puente) e inténtelo de nuevo.</translation>
    </message>
    <message>
        <source>%1 cannot be opened as a serial port at %2: %3.</source>
        <translation>No se puede abrir %1 como puerto serie a %2: %3.</translation>
    </message>
    <message>
        <source>exception 1 (no such function)</source>
        <translation>excepción 1 (la función no existe)</translation>
    </message>
    <message>
        <source>exception 2 (no such address)</source>
        <translation>excepción 2 (la dirección no existe)</translation>
    </message>
    <message>
        <source>exception 3 (value not allowed)</source>
        <translation>excepción 3 (valor no permitido)</translation>
    </message>
    <message>
        <source>exception 4 (the equipment behind the board failed or did not answer)</source>
        <translation>excepción 4 (el equipo conectado a la tarjeta falló o no respondió)</translation>
    </message>
    <message>
        <source>exception 6 (busy)</source>
        <translation>excepción 6 (ocupado)</translation>
    </message>
    <message>
        <source>exception %1</source>
        <translation>excepción %1</translation>
    </message>
    <message>
        <source>The Modbus gateway at %1 gets no answer from slave %2. Check the slave ID and the gateway&apos;s serial side.</source>
        <translation>La pasarela Modbus en %1 no obtiene respuesta del esclavo %2. Revise el ID de esclavo y el lado serie de la pasarela.</translation>
    </message>
    <message>
        <source>%1 refused the connection. Check the port number, and that no other program is connected.</source>
        <translation>%1 rechazó la conexión. Revise el número de puerto, y que no haya otro programa conectado.</translation>
    </message>
    <message>
        <source>%1: the host name is not known. Check it, or use its IP address.</source>
        <translation>%1: nombre de host desconocido. Revíselo, o use su dirección IP.</translation>
    </message>
    <message>
        <source>%1 cannot be reached (%2). Check the address and the network cable.</source>
        <translation>No se puede llegar a %1 (%2). Revise la dirección y el cable de red.</translation>
    </message>
    <message>
        <source>The connection to %1 was closed. Check the network, and that no other program has taken it.</source>
        <translation>Se cerró la conexión con %1. Revise la red, y que otro programa no la haya tomado.</translation>
    </message>
    <message>
        <source>%1: %2, above the limit of %3</source>
        <translation>%1: %2, por encima del límite de %3</translation>
    </message>
    <message>
        <source>%1: %2, below the limit of %3</source>
        <translation>%1: %2, por debajo del límite de %3</translation>
    </message>
    <message>
        <source>%1: on</source>
        <translation>%1: activo</translation>
    </message>
    <message>
        <source>%1: off</source>
        <translation>%1: inactivo</translation>
    </message>
    <message>
        <source>Some points cannot be read. %1</source>
        <translation>Algunos puntos no se pueden leer. %1</translation>
    </message>
    <message>
        <source>The point map was updated to follow the board&apos;s settings</source>
        <translation>El mapa de puntos se actualizó para seguir los ajustes de la tarjeta</translation>
    </message>
    <message>
        <source>Connected</source>
        <translation>Conectada</translation>
    </message>
    <message>
        <source>the line is busy</source>
        <translation>la línea está ocupada</translation>
    </message>
    <message>
        <source>%1 changed from %2 to %3, and verified</source>
        <translation>%1 cambió de %2 a %3; verificado</translation>
    </message>
    <message>
        <source>New site</source>
        <translation>Sitio nuevo</translation>
    </message>
    <message>
        <source>Give the board a name.</source>
        <translation>Ponga un nombre a la tarjeta.</translation>
    </message>
    <message>
        <source>The site already has a board named %1.</source>
        <translation>El sitio ya tiene una tarjeta llamada %1.</translation>
    </message>
    <message>
        <source>original firmware</source>
        <translation>firmware original</translation>
    </message>
    <message>
        <source>Puente firmware %1</source>
        <translation>firmware Puente %1</translation>
    </message>
    <message>
        <source>The inputs answer at wire addresses %1 to %2. This board cannot tell its register base, so that is inferred and may be off by one.</source>
        <translation>Las entradas responden en las direcciones en trama %1 a %2. Esta tarjeta no informa de su registro base, así que se deduce y puede diferir en uno.</translation>
    </message>
    <message>
        <source>This card takes its slave ID from its DIP switches. Set them as shown, then turn it off and on.</source>
        <translation>Esta tarjeta toma su ID de esclavo de sus microinterruptores DIP. Colóquelos como se muestra; luego apáguela y enciéndala.</translation>
    </message>
    <message>
        <source>Configured and verified: the board answers as slave %1, at wire addresses %2 to %3.</source>
        <translation>Configurada y verificada: la tarjeta responde como esclavo %1, en las direcciones en trama %2 a %3.</translation>
    </message>
    <message>
        <source>Configured and verified: the board answers as slave %1, with the new settings.</source>
        <translation>Configurada y verificada: la tarjeta responde como esclavo %1, con los ajustes nuevos.</translation>
    </message>
    <message numerus="yes">
        <source>The map has %n point(s) at another address than this board does, such as %1. Check the register base and the wiring before trusting these values.</source>
        <translation>
            <numerusform>El mapa tiene %n punto en una dirección distinta de la de esta tarjeta: %1. Revise el registro base y el cableado antes de confiar en estos valores.</numerusform>
            <numerusform>El mapa tiene %n puntos en una dirección distinta de la de esta tarjeta, como %1. Revise el registro base y el cableado antes de confiar en estos valores.</numerusform>
        </translation>
    </message>
    <message>
        <source>A gateway holds at most %1 points, not %2.</source>
        <translation>Una pasarela admite como máximo %1 puntos, no %2.</translation>
    </message>
    <message>
        <source>%1 must be from 0 to %2 for that count, not %3.</source>
        <translation>%1 debe estar entre 0 y %2 para esa cantidad; no puede ser %3.</translation>
    </message>
    <message>
        <source>%1: the last point would have IOA %2, but with iec.ioa_size %3 an IOA must be from 1 to %4.</source>
        <translation>%1: el último punto tendría la IOA %2, pero con iec.ioa_size %3 una IOA debe estar entre 1 y %4.</translation>
    </message>
    <message>
        <source>%1: IOAs %2 to %3 overlap those of %4, %5 to %6.</source>
        <translation>%1: las IOA %2 a %3 se solapan con las de %4, %5 a %6.</translation>
    </message>
    <message>
        <source>%1 is not a limit of an analog point in the map. With a map, the keys are NAME.high, NAME.low and NAME.hysteresis.</source>
        <translation>%1 no es un límite de un punto analógico del mapa. Con un mapa, las claves son NOMBRE.high, NOMBRE.low y NOMBRE.hysteresis.</translation>
    </message>
    <message>
        <source>%1 must be a number such as 12.5, not &quot;%2&quot;.</source>
        <translation>%1 debe ser un número como 12.5, no &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>the hysteresis cannot be negative</source>
        <translation>la histéresis no puede ser negativa</translation>
    </message>
    <message>
        <source>the name is empty</source>
        <translation>el nombre está vacío</translation>
    </message>
    <message>
        <source>duplicate name: point %1 has it too</source>
        <translation>nombre repetido: el punto %1 también lo tiene</translation>
    </message>
    <message>
        <source>a point needs a modbus or an iec address</source>
        <translation>un punto necesita una dirección modbus o iec</translation>
    </message>
    <message>
        <source>the scale cannot be 0</source>
        <translation>la escala no puede ser 0</translation>
    </message>
    <message>
        <source>address %1 is too large: it must be from 0 to %2</source>
        <translation>la dirección %1 es demasiado grande: debe estar entre 0 y %2</translation>
    </message>
    <message>
        <source>type %1 does not fit table %2, which holds bits</source>
        <translation>el tipo %1 no corresponde a la tabla %2, que contiene bits</translation>
    </message>
    <message>
        <source>bit goes only with a register of type bool or a whole-number type</source>
        <translation>bit solo se usa con un registro de tipo bool o de un tipo entero</translation>
    </message>
    <message>
        <source>bit must be from 0 to %1</source>
        <translation>bit debe estar entre 0 y %1</translation>
    </message>
    <message>
        <source>a string needs a length, in registers</source>
        <translation>un string necesita length, en registros</translation>
    </message>
    <message>
        <source>table %1 cannot be written</source>
        <translation>la tabla %1 no se puede escribir</translation>
    </message>
    <message>
        <source>overlaps %1 at %2 %3</source>
        <translation>se solapa con %1 en %2 %3</translation>
    </message>
    <message>
        <source>IOA %1 must be from 1 to %2</source>
        <translation>la IOA %1 debe estar entre 1 y %2</translation>
    </message>
    <message>
        <source>IOA %1 overlaps that of %2</source>
        <translation>la IOA %1 se solapa con la de %2</translation>
    </message>
    <message>
        <source>the low limit %1 must be below the high limit %2</source>
        <translation>el límite bajo %1 debe ser menor que el límite alto %2</translation>
    </message>
    <message>
        <source>a bit has no limits: use &quot;when&quot;</source>
        <translation>un bit no tiene límites: use &quot;when&quot;</translation>
    </message>
    <message>
        <source>%1 has no setting &quot;%2&quot;. It has: %3.</source>
        <translation>%1 no tiene el ajuste &quot;%2&quot;. Tiene: %3.</translation>
    </message>
    <message>
        <source>good</source>
        <translation>válida</translation>
    </message>
    <message>
        <source>stale</source>
        <translation>antigua</translation>
    </message>
    <message>
        <source>bad</source>
        <translation>inválida</translation>
    </message>
    <message>
        <source>ALARM</source>
        <translation>ALARMA</translation>
    </message>
    <message>
        <source>HIGH</source>
        <translation>ALTO</translation>
    </message>
    <message>
        <source>LOW</source>
        <translation>BAJO</translation>
    </message>
    <message>
        <source>%1 holds at most %2 bytes of text.</source>
        <translation>%1 admite como máximo %2 bytes de texto.</translation>
    </message>
    <message>
        <source>%1 must be from %2 to %3, not %4.</source>
        <translation>%1 debe estar entre %2 y %3; no puede ser %4.</translation>
    </message>
    <message>
        <source>%1 cannot hold %2 exactly. The nearest value is %3.</source>
        <translation>%1 no puede valer exactamente %2. El valor más cercano es %3.</translation>
    </message>
    <message>
        <source>the registers do not hold a number; check the word order</source>
        <translation>los registros no contienen un número; revise el orden de las palabras</translation>
    </message>
    <message>
        <source>%1 must be true or false, not &quot;%2&quot;.</source>
        <translation>%1 debe ser true o false, no &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>%1 must be a whole number from %2, not &quot;%3&quot;.</source>
        <translation>%1 debe ser un número entero de %2, no &quot;%3&quot;.</translation>
    </message>
    <message>
        <source>%1 must be a number from %2 in steps of %4, not &quot;%3&quot;.</source>
        <translation>%1 debe ser un número de %2 en pasos de %4, no &quot;%3&quot;.</translation>
    </message>
    <message>
        <source>%1 must be from %2, not %3.</source>
        <translation>%1 debe estar en el rango de %2; no puede ser %3.</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 a %2</translation>
    </message>
    <message>
        <source>The equipment has no &quot;%1&quot;. It has: %2.</source>
        <translation>El equipo no tiene &quot;%1&quot;. Tiene: %2.</translation>
    </message>
    <message>
        <source>%1 must be from %2 to %3, or auto, not %4.</source>
        <translation>%1 debe estar entre %2 y %3, o ser auto; no puede ser %4.</translation>
    </message>
    <message>
        <source>Overload phase A</source>
        <translation>Sobrecargar la fase A</translation>
    </message>
    <message>
        <source>Overload phase B</source>
        <translation>Sobrecargar la fase B</translation>
    </message>
    <message>
        <source>Open the breaker by hand</source>
        <translation>Abrir el interruptor a mano</translation>
    </message>
    <message>
        <source>Unplug the relay</source>
        <translation>Desconectar el relé</translation>
    </message>
    <message>
        <source>%1 is not the state of a virtual board. Name another file.</source>
        <translation>%1 no es el estado de una tarjeta virtual. Indique otro archivo.</translation>
    </message>
    <message>
        <source>Start and fault by itself</source>
        <translation>Arrancar y fallar solo</translation>
    </message>
    <message>
        <source>Run the generator</source>
        <translation>Arrancar grupo electrógeno</translation>
    </message>
    <message>
        <source>Cannot listen on %1. Another program may have that port, or the address is not this computer&apos;s. Choose another.</source>
        <translation>No se puede escuchar en %1. Puede que otro programa tenga ese puerto, o que la dirección no sea de esta computadora. Elija otra.</translation>
    </message>
    <message>
        <source>Overload the line</source>
        <translation>Sobrecargar la línea</translation>
    </message>
    <message>
        <source>Unplug the RTU</source>
        <translation>Desconectar la RTU</translation>
    </message>
    <message>
        <source>%1 has contacts, and no device port.</source>
        <translation>%1 tiene contactos y no tiene puerto de dispositivo.</translation>
    </message>
    <message>
        <source>%1 holds the state of another kind of board, not of %2.</source>
        <translation>%1 contiene el estado de otro tipo de tarjeta, no de %2.</translation>
    </message>
    <message>
        <source>Pull the cable</source>
        <translation>Desconectar el cable</translation>
    </message>
    <message>
        <source>DIP switches</source>
        <translation>Microinterruptores DIP</translation>
    </message>
    <message>
        <source>Restart the board</source>
        <translation>Reiniciar la tarjeta</translation>
    </message>
    <message>
        <source>Normal</source>
        <translation>Normal</translation>
    </message>
    <message>
        <source>Alarms</source>
        <translation>Alarmas</translation>
    </message>
    <message>
        <source>States</source>
        <translation>Estados</translation>
    </message>
    <message>
        <source>Analog inputs</source>
        <translation>Entradas analógicas</translation>
    </message>
    <message>
        <source>Values</source>
        <translation>Valores</translation>
    </message>
    <message>
        <source>Currents</source>
        <translation>Corrientes</translation>
    </message>
    <message>
        <source>Breaker</source>
        <translation>Interruptor</translation>
    </message>
    <message>
        <source>Position not known</source>
        <translation>Posición desconocida</translation>
    </message>
    <message>
        <source>52A and 52B disagree</source>
        <translation>52A y 52B no concuerdan</translation>
    </message>
    <message>
        <source>CLOSED</source>
        <translation>CERRADO</translation>
    </message>
    <message>
        <source>OPEN</source>
        <translation>ABIERTO</translation>
    </message>
    <message>
        <source>| Limit %1</source>
        <translation>| Límite %1</translation>
    </message>
    <message>
        <source>JSON files (*.json);;All files (*)</source>
        <translation>Archivos JSON (*.json);;Todos los archivos (*)</translation>
    </message>
    <message>
        <source>On</source>
        <translation>Activo</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>Inactivo</translation>
    </message>
    <message>
        <source>Stale, %1 old</source>
        <translation>Antiguo, %1</translation>
    </message>
    <message>
        <source>Bad, %1 old</source>
        <translation>Inválido, %1</translation>
    </message>
    <message>
        <source>Not read</source>
        <translation>Sin leer</translation>
    </message>
    <message>
        <source>Cleared</source>
        <translation>Normalizada</translation>
    </message>
    <message>
        <source>Import a point map for %1</source>
        <translation>Importar un mapa de puntos para %1</translation>
    </message>
    <message>
        <source>The point map was not imported. Nothing has changed.</source>
        <translation>No se importó el mapa de puntos. Nada ha cambiado.</translation>
    </message>
    <message numerus="yes">
        <source>Imported %n point(s) from %1</source>
        <translation>
            <numerusform>Se importó %n punto de %1</numerusform>
            <numerusform>Se importaron %n puntos de %1</numerusform>
        </translation>
    </message>
    <message>
        <source>Export the point map of %1</source>
        <translation>Exportar el mapa de puntos de %1</translation>
    </message>
    <message>
        <source>The point map was not exported.</source>
        <translation>No se exportó el mapa de puntos.</translation>
    </message>
    <message numerus="yes">
        <source>Exported %n point(s) to %1</source>
        <translation>
            <numerusform>Se exportó %n punto a %1</numerusform>
            <numerusform>Se exportaron %n puntos a %1</numerusform>
        </translation>
    </message>
    <message>
        <source>The board answers from wire address %1, as it did before. That fits the base given, so nothing shows whether it took the frame.</source>
        <translation>La tarjeta responde desde la dirección en trama %1, igual que antes. Eso concuerda con la base indicada, así que nada muestra si tomó la trama.</translation>
    </message>
    <message>
        <source>the map was made for another register base</source>
        <translation>el mapa se hizo para otro registro base</translation>
    </message>
    <message>
        <source>This gateway&apos;s table came from a point map, and the quick form would replace it whole. Give the count of each kind of point, or change the map and load it again.</source>
        <translation>La tabla de esta pasarela viene de un mapa de puntos, y el formulario rápido la reemplazaría entera. Indique la cantidad de cada tipo de punto, o cambie el mapa y vuelva a cargarlo.</translation>
    </message>
    <message>
        <source>This replaces the gateway&apos;s whole point table. Export its map first if you have no copy.</source>
        <translation>Esto reemplaza toda la tabla de puntos de la pasarela. Exporte antes su mapa si no tiene una copia.</translation>
    </message>
    <message>
        <source>%1 cannot be written on a board with its original firmware.</source>
        <translation>%1 no se puede escribir en una tarjeta con su firmware original.</translation>
    </message>
    <message>
        <source>--%1 needs a value.</source>
        <translation>--%1 necesita un valor.</translation>
    </message>
    <message>
        <source>this member is not used. Did you mean &quot;%1&quot;?</source>
        <translation>este miembro no se usa. ¿Quiso decir &quot;%1&quot;?</translation>
    </message>
    <message>
        <source>this member is not used here. Scale and offset belong to the point; order and bit, to its modbus address</source>
        <translation>este miembro no se usa aquí. scale y offset van en el punto; order y bit, en su dirección modbus</translation>
    </message>
    <message>
        <source>Not verified: the board took the change as slave %1, but could not be read back. %2</source>
        <translation>Sin verificar: la tarjeta tomó el cambio como esclavo %1, pero no se pudo releer. %2</translation>
    </message>
    <message>
        <source>The card no longer answers as slave %1, and something answers as slave %2. If its switches have been moved already, connect to it as slave %2.</source>
        <translation>La tarjeta ya no responde como esclavo %1, y algo responde como esclavo %2. Si ya movió sus microinterruptores, conéctese a ella como esclavo %2.</translation>
    </message>
    <message>
        <source>%1 is %2, not %3</source>
        <translation>%1 es %2, no %3</translation>
    </message>
    <message>
        <source>The board is not as the site file has it: %1.</source>
        <translation>La tarjeta no está como indica el archivo de sitio: %1.</translation>
    </message>
    <message>
        <source>The gateway&apos;s point table is not the one in the imported map.</source>
        <translation>La tabla de puntos de la pasarela no es la del mapa importado.</translation>
    </message>
    <message>
        <source>Export a map that does not match the board?</source>
        <translation>¿Exportar un mapa que no coincide con la tarjeta?</translation>
    </message>
    <message>
        <source>A gateway polls at most %1 RTUs, not %2.</source>
        <translation>Una pasarela consulta como máximo %1 RTU, no %2.</translation>
    </message>
    <message>
        <source>not a number</source>
        <translation>no numérico</translation>
    </message>
    <message>
        <source>The board is an original gateway, which has no slave ID</source>
        <translation>La tarjeta es una pasarela original, que no tiene ID de esclavo</translation>
    </message>
    <message>
        <source>Only this group</source>
        <translation>Solo este grupo</translation>
    </message>
    <message>
        <source>Select before executing</source>
        <translation>Seleccionar antes de ejecutar</translation>
    </message>
    <message>
        <source>Find an outstation&apos;s addresses and field sizes</source>
        <translation>Detectar las direcciones y los tamaños de campo de una estación remota</translation>
    </message>
    <message>
        <source>Ask an IEC 101 or 104 outstation for all its values</source>
        <translation>Pedir todos sus valores a una estación remota IEC 101 o 104</translation>
    </message>
    <message>
        <source>Read the counters</source>
        <translation>Leer los contadores</translation>
    </message>
    <message>
        <source>Freeze the counters</source>
        <translation>Congelar los contadores</translation>
    </message>
    <message>
        <source>Read one point, by its name or IOA</source>
        <translation>Leer un punto, por su nombre o su IOA</translation>
    </message>
    <message>
        <source>Interrogate, and then print each event as it arrives</source>
        <translation>Interrogar, y luego mostrar cada evento cuando llega</translation>
    </message>
    <message>
        <source>Stop after this many values</source>
        <translation>Parar tras este número de valores</translation>
    </message>
    <message>
        <source>Stop after this many seconds</source>
        <translation>Parar tras este número de segundos</translation>
    </message>
    <message>
        <source>Load a measurement&apos;s threshold</source>
        <translation>Cargar el umbral de una medida</translation>
    </message>
    <message>
        <source>Set the outstation&apos;s clock</source>
        <translation>Ajustar el reloj de la estación remota</translation>
    </message>
    <message>
        <source>Test command</source>
        <translation>Mando de prueba</translation>
    </message>
    <message>
        <source>Reset the process</source>
        <translation>Reiniciar el proceso</translation>
    </message>
    <message>
        <source>Drop the events that are waiting</source>
        <translation>Descartar los eventos en espera</translation>
    </message>
    <message>
        <source>List what a board serves, for the SCADA engineer</source>
        <translation>Listar lo que sirve una tarjeta, para el ingeniero del SCADA</translation>
    </message>
    <message>
        <source>For an original gateway, add --original.</source>
        <translation>Para una pasarela original, añada --original.</translation>
    </message>
    <message>
        <source>Configure the gateway on %1?</source>
        <translation>¿Configurar la pasarela en %1?</translation>
    </message>
    <message>
        <source>Answer the gateway yourself. Once you have left its dialogue, press Ctrl-D to check the result.</source>
        <translation>Responda usted a la pasarela. Cuando haya salido de su diálogo, presione Ctrl-D para comprobar el resultado.</translation>
    </message>
    <message>
        <source>Give one %1, beside any iec.* keys.</source>
        <translation>Indique un solo %1, además de las claves iec.*.</translation>
    </message>
    <message>
        <source>Select: %1</source>
        <translation>Selección: %1</translation>
    </message>
    <message>
        <source>To %1, %2</source>
        <translation>A %1, %2</translation>
    </message>
    <message>
        <source>This operates equipment.</source>
        <translation>Esto acciona equipos.</translation>
    </message>
    <message>
        <source>Send it?</source>
        <translation>¿Enviarlo?</translation>
    </message>
    <message>
        <source>The outstation has announced a restart.</source>
        <translation>La estación remota ha anunciado un reinicio.</translation>
    </message>
    <message>
        <source>The values above are stale.</source>
        <translation>Los valores anteriores ya no están vigentes.</translation>
    </message>
    <message>
        <source>Cause</source>
        <translation>Causa</translation>
    </message>
    <message>
        <source>Time tag</source>
        <translation>Marca de tiempo</translation>
    </message>
    <message>
        <source>The list is made from the board&apos;s own settings. KEY=VALUE goes only with --original.</source>
        <translation>La lista se hace con los ajustes de la propia tarjeta. CLAVE=VALOR solo va con --original.</translation>
    </message>
    <message>
        <source>For the rest, add --addresses 1024-65534.</source>
        <translation>Para las demás, añada --addresses 1024-65534.</translation>
    </message>
    <message>
        <source>%1 was not saved: end the name in .html or .txt.</source>
        <translation>%1 no se guardó: termine el nombre en .html o .txt.</translation>
    </message>
    <message>
        <source>Saved the interoperability list to %1</source>
        <translation>La lista de interoperabilidad se guardó en %1</translation>
    </message>
    <message>
        <source>A gateway&apos;s points cannot be written over Modbus. Use &quot;iec command&quot; or &quot;iec setpoint&quot;.</source>
        <translation>Los puntos de una pasarela no se pueden escribir por Modbus. Use &quot;iec command&quot; o &quot;iec setpoint&quot;.</translation>
    </message>
    <message>
        <source>a file of prompts</source>
        <translation>un archivo de preguntas</translation>
    </message>
    <message>
        <source>a prompt asks for one of %1</source>
        <translation>una pregunta pide uno de: %1</translation>
    </message>
    <message>
        <source>a prompt cannot be empty</source>
        <translation>una pregunta no puede estar vacía</translation>
    </message>
    <message>
        <source>%1 took the connection, but did not start IEC 104 (STARTDT). Check the port number, and that no other master is connected.</source>
        <translation>%1 aceptó la conexión, pero no inició IEC 104 (STARTDT). Revise el número de puerto, y que no haya otro maestro conectado.</translation>
    </message>
    <message>
        <source>%1 sent something that is not IEC 104. For IEC 101 through a terminal server, use raw://.</source>
        <translation>%1 envió algo que no es IEC 104. Para IEC 101 por un servidor de terminales, use raw://.</translation>
    </message>
    <message>
        <source>%1 sent a frame out of sequence, so the connection was closed.</source>
        <translation>%1 envió una trama fuera de secuencia, por lo que se cerró la conexión.</translation>
    </message>
    <message>
        <source>%1 has stopped acknowledging, so the connection was closed. Check the network.</source>
        <translation>%1 dejó de acusar recibo, por lo que se cerró la conexión. Revise la red.</translation>
    </message>
    <message>
        <source>No outstation on %1 answers at a link address from %2 to %3. Check the cable, and the speed and format: IEC 101 often has even parity.</source>
        <translation>Ninguna estación remota responde en %1 con una dirección de enlace de %2 a %3. Revise el cable, la velocidad y el formato: IEC 101 suele usar paridad par.</translation>
    </message>
    <message>
        <source>Trying link addresses of one octet</source>
        <translation>Probando direcciones de enlace de un octeto</translation>
    </message>
    <message>
        <source>Trying link addresses of two octets</source>
        <translation>Probando direcciones de enlace de dos octetos</translation>
    </message>
    <message>
        <source>Finding the ASDU address and the field sizes</source>
        <translation>Buscando la dirección de ASDU y los tamaños de campo</translation>
    </message>
    <message>
        <source>The server answers, but took no interrogation. Give its iec.asdu_address.</source>
        <translation>El servidor responde, pero no aceptó ninguna interrogación. Indique su iec.asdu_address.</translation>
    </message>
    <message>
        <source>An outstation answers with iec.link_address=%1 and iec.link_address_size=%2, but took no interrogation, so its ASDU address and other sizes are not known.</source>
        <translation>Una estación remota responde con iec.link_address=%1 e iec.link_address_size=%2, pero no aceptó ninguna interrogación, así que no se conocen su dirección de ASDU ni los demás tamaños.</translation>
    </message>
    <message numerus="yes">
        <source>%n octet(s)</source>
        <translation>
            <numerusform>%n octeto</numerusform>
            <numerusform>%n octetos</numerusform>
        </translation>
    </message>
    <message>
        <source>Link and addresses</source>
        <translation>Enlace y direcciones</translation>
    </message>
    <message>
        <source>Role</source>
        <translation>Función</translation>
    </message>
    <message>
        <source>Controlled station, unbalanced transmission, FT1.2</source>
        <translation>Estación controlada, transmisión no balanceada, FT1.2</translation>
    </message>
    <message>
        <source>Speed and format</source>
        <translation>Velocidad y formato</translation>
    </message>
    <message>
        <source>Link address</source>
        <translation>Dirección de enlace</translation>
    </message>
    <message>
        <source>ASDU address</source>
        <translation>Dirección de ASDU</translation>
    </message>
    <message>
        <source>Cause of transmission</source>
        <translation>Causa de transmisión</translation>
    </message>
    <message>
        <source>Link functions taken</source>
        <translation>Funciones de enlace aceptadas</translation>
    </message>
    <message>
        <source>Link functions sent</source>
        <translation>Funciones de enlace enviadas</translation>
    </message>
    <message>
        <source>ASDU types</source>
        <translation>Tipos de ASDU</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>Sentido</translation>
    </message>
    <message>
        <source>Causes</source>
        <translation>Causas</translation>
    </message>
    <message>
        <source>To the master</source>
        <translation>Hacia el maestro</translation>
    </message>
    <message>
        <source>From the master</source>
        <translation>Desde el maestro</translation>
    </message>
    <message>
        <source>Behaviour</source>
        <translation>Comportamiento</translation>
    </message>
    <message>
        <source>Classes</source>
        <translation>Clases</translation>
    </message>
    <message>
        <source>Cyclic data is class 2. All else is class 1, and is given to a poll of either class.</source>
        <translation>Los datos cíclicos son de clase 2. Todo lo demás es de clase 1, y se entrega a una consulta de cualquier clase.</translation>
    </message>
    <message>
        <source>Longest frame</source>
        <translation>Trama más larga</translation>
    </message>
    <message>
        <source>L = 255. Sequences (SQ = 1) are used. E5 is never sent.</source>
        <translation>L = 255. Se usan secuencias (SQ = 1). Nunca se envía E5.</translation>
    </message>
    <message>
        <source>Broadcast</source>
        <translation>Difusión</translation>
    </message>
    <message>
        <source>Interrogation, counters, clock and reset</source>
        <translation>Interrogación, contadores, reloj y reinicio</translation>
    </message>
    <message>
        <source>Rejections</source>
        <translation>Rechazos</translation>
    </message>
    <message>
        <source>Echoed as negative, with cause 44, 45, 46 or 47</source>
        <translation>Se devuelven como negativos, con causa 44, 45, 46 o 47</translation>
    </message>
    <message>
        <source>Termination</source>
        <translation>Terminación</translation>
    </message>
    <message>
        <source>Commands and set points are terminated</source>
        <translation>Los mandos y las consignas llevan terminación</translation>
    </message>
    <message>
        <source>Event queue</source>
        <translation>Cola de eventos</translation>
    </message>
    <message>
        <source>%1 events. An overflow is flagged by M_SP_NA_1 at IOA %2.</source>
        <translation>%1 eventos. Un desbordamiento se señala con M_SP_NA_1 en la IOA %2.</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>Puntos</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>Umbral</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Grupo</translation>
    </message>
    <message>
        <source>Cyclic</source>
        <translation>Cíclico</translation>
    </message>
    <message>
        <source>raw</source>
        <translation>bruto</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>sí</translation>
    </message>
    <message>
        <source>Slave %1 does not serve IEC 101. With Puente firmware, set iec.enabled.</source>
        <translation>El esclavo %1 no sirve IEC 101. Con firmware Puente, active iec.enabled.</translation>
    </message>
    <message>
        <source>serial number %1</source>
        <translation>número de serie %1</translation>
    </message>
    <message>
        <source>settings checksum 0x%1</source>
        <translation>suma de verificación de los ajustes 0x%1</translation>
    </message>
    <message>
        <source>settings as entered, not read from the board</source>
        <translation>ajustes tal como se ingresaron, no leídos de la tarjeta</translation>
    </message>
    <message>
        <source>IEC 60870-5-101 interoperability: %1</source>
        <translation>Interoperabilidad IEC 60870-5-101: %1</translation>
    </message>
    <message>
        <source>the point has no iec address</source>
        <translation>el punto no tiene dirección iec</translation>
    </message>
    <message>
        <source>the outstation does not send this IOA</source>
        <translation>la estación remota no envía esta IOA</translation>
    </message>
    <message>
        <source>the outstation marks it %1</source>
        <translation>la estación remota lo marca como %1</translation>
    </message>
    <message>
        <source>A command must be on or off, not &quot;%1&quot;.</source>
        <translation>Un mando debe ser on u off, no &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>Double command %1 to %2</source>
        <translation>Mando doble %1 a %2</translation>
    </message>
    <message>
        <source>Single command %1 to %2</source>
        <translation>Mando simple %1 a %2</translation>
    </message>
    <message>
        <source>A normalized set point must be from -1 to 0.99997, not &quot;%1&quot;.</source>
        <translation>Una consigna normalizada debe ir de -1 a 0.99997, no &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>The threshold</source>
        <translation>El umbral</translation>
    </message>
    <message>
        <source>Threshold of %1 raw counts to %2</source>
        <translation>Umbral de %1 cuentas a %2</translation>
    </message>
    <message>
        <source>Cancel the selection: %1</source>
        <translation>Cancelar la selección: %1</translation>
    </message>
    <message>
        <source>With iec.ioa_size %1 an IOA must be from 1 to %2, not %3.</source>
        <translation>Con iec.ioa_size %1 una IOA debe ir de 1 a %2, no %3.</translation>
    </message>
    <message>
        <source>General interrogation</source>
        <translation>Interrogación general</translation>
    </message>
    <message>
        <source>Interrogation of group %1</source>
        <translation>Interrogación del grupo %1</translation>
    </message>
    <message>
        <source>%1 of group %2</source>
        <translation>%1 del grupo %2</translation>
    </message>
    <message>
        <source>Set the clock to this computer&apos;s, in UTC</source>
        <translation>Ajustar el reloj a la hora de esta computadora, en UTC</translation>
    </message>
    <message>
        <source>Set the clock to this computer&apos;s, in local time</source>
        <translation>Ajustar el reloj a la hora de esta computadora, en hora local</translation>
    </message>
    <message>
        <source>The time must be like 2026-03-14T09:26:53, in the years 2000 to 2099.</source>
        <translation>La hora debe ser como 2026-03-14T09:26:53, en los años 2000 a 2099.</translation>
    </message>
    <message>
        <source>Set the clock to %1</source>
        <translation>Ajustar el reloj a %1</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is neither an IOA nor the name of a point in the map.</source>
        <translation>&quot;%1&quot; no es una IOA ni el nombre de un punto del mapa.</translation>
    </message>
    <message>
        <source>%1 has no iec address.</source>
        <translation>%1 no tiene dirección iec.</translation>
    </message>
    <message>
        <source>The map has %1 as %2, which does not take this request.</source>
        <translation>El mapa tiene %1 como %2, que no admite esta petición.</translation>
    </message>
    <message>
        <source>Read %1</source>
        <translation>Leer %1</translation>
    </message>
    <message>
        <source>Set point %1 (raw %2) to %3</source>
        <translation>Consigna %1 (bruto %2) a %3</translation>
    </message>
    <message>
        <source>as the outstation is set</source>
        <translation>según la estación remota</translation>
    </message>
    <message>
        <source>short pulse</source>
        <translation>pulso corto</translation>
    </message>
    <message>
        <source>long pulse</source>
        <translation>pulso largo</translation>
    </message>
    <message>
        <source>persistent</source>
        <translation>persistente</translation>
    </message>
    <message>
        <source>It has sent ASDU address %1.</source>
        <translation>Ha enviado la dirección de ASDU %1.</translation>
    </message>
    <message>
        <source>An outstation takes only iec.* keys, not %1.</source>
        <translation>Una estación remota solo admite claves iec.*, no %1.</translation>
    </message>
    <message>
        <source>tcp:// is IEC 104, where %1 is always %2. For IEC 101 through a terminal server, use raw://.</source>
        <translation>tcp:// es IEC 104, donde %1 es siempre %2. Para IEC 101 por un servidor de terminales, use raw://.</translation>
    </message>
    <message>
        <source>ASDU address %1</source>
        <translation>dirección de ASDU %1</translation>
    </message>
    <message>
        <source>link address %1, ASDU address %2, sizes %3, %4, %5, %6 (link, cause, ASDU, IOA)</source>
        <translation>dirección de enlace %1, dirección de ASDU %2, tamaños %3, %4, %5, %6 (enlace, causa, ASDU, IOA)</translation>
    </message>
    <message>
        <source>test (T)</source>
        <translation>prueba (T)</translation>
    </message>
    <message>
        <source>The outstation does not take this type of request (cause 44).</source>
        <translation>La estación remota no admite este tipo de petición (causa 44).</translation>
    </message>
    <message>
        <source>The outstation does not take this cause of transmission (cause 45).</source>
        <translation>La estación remota no admite esta causa de transmisión (causa 45).</translation>
    </message>
    <message>
        <source>The outstation has nothing of this type at IOA %1 (cause 47). Check the IOA, its type and the field sizes.</source>
        <translation>La estación remota no tiene nada de este tipo en la IOA %1 (causa 47). Revise la IOA, su tipo y los tamaños de campo.</translation>
    </message>
    <message>
        <source>The outstation confirmed it, and then ended it as failed. Check the equipment.</source>
        <translation>La estación remota lo confirmó, y luego lo terminó como fallido. Revise el equipo.</translation>
    </message>
    <message>
        <source>The outstation gave a negative confirmation. It may need a select first, be busy, or have had no answer from the equipment.</source>
        <translation>La estación remota dio una confirmación negativa. Puede que necesite una selección previa, que esté ocupada, o que el equipo no le haya respondido.</translation>
    </message>
    <message>
        <source>The outstation gave a negative confirmation.</source>
        <translation>La estación remota dio una confirmación negativa.</translation>
    </message>
    <message>
        <source>Not sent</source>
        <translation>No enviado</translation>
    </message>
    <message>
        <source>Sent</source>
        <translation>Enviado</translation>
    </message>
    <message>
        <source>Confirmed</source>
        <translation>Confirmado</translation>
    </message>
    <message>
        <source>Terminated</source>
        <translation>Terminado</translation>
    </message>
    <message>
        <source>The outstation&apos;s link is up, but it did not finish answering. Check iec.asdu_address and the field sizes.</source>
        <translation>El enlace de la estación remota funciona, pero no terminó de responder. Revise iec.asdu_address y los tamaños de campo.</translation>
    </message>
    <message>
        <source>It was confirmed, but no termination came. Check the equipment before repeating it.</source>
        <translation>Se confirmó, pero no llegó la terminación. Revise el equipo antes de repetirlo.</translation>
    </message>
    <message>
        <source>the outstation sends it as %1, not %2</source>
        <translation>la estación remota lo envía como %1, no como %2</translation>
    </message>
    <message>
        <source>cyclic</source>
        <translation>cíclico</translation>
    </message>
    <message>
        <source>background</source>
        <translation>de fondo</translation>
    </message>
    <message>
        <source>spontaneous</source>
        <translation>espontáneo</translation>
    </message>
    <message>
        <source>initialised</source>
        <translation>inicializado</translation>
    </message>
    <message>
        <source>requested</source>
        <translation>solicitado</translation>
    </message>
    <message>
        <source>activation</source>
        <translation>activación</translation>
    </message>
    <message>
        <source>confirmation</source>
        <translation>confirmación</translation>
    </message>
    <message>
        <source>deactivation</source>
        <translation>desactivación</translation>
    </message>
    <message>
        <source>deactivation confirmed</source>
        <translation>desactivación confirmada</translation>
    </message>
    <message>
        <source>termination</source>
        <translation>terminación</translation>
    </message>
    <message>
        <source>remote command</source>
        <translation>mando remoto</translation>
    </message>
    <message>
        <source>local command</source>
        <translation>mando local</translation>
    </message>
    <message>
        <source>interrogated</source>
        <translation>interrogado</translation>
    </message>
    <message>
        <source>counters</source>
        <translation>contadores</translation>
    </message>
    <message>
        <source>unknown type</source>
        <translation>tipo desconocido</translation>
    </message>
    <message>
        <source>unknown cause</source>
        <translation>causa desconocida</translation>
    </message>
    <message>
        <source>unknown ASDU address</source>
        <translation>dirección de ASDU desconocida</translation>
    </message>
    <message>
        <source>unknown IOA</source>
        <translation>IOA desconocida</translation>
    </message>
    <message>
        <source>group %1</source>
        <translation>grupo %1</translation>
    </message>
    <message>
        <source>%1, negative</source>
        <translation>%1, negativo</translation>
    </message>
    <message>
        <source>Nothing was sent: this board is not reached by IEC 101.</source>
        <translation>No se envió nada: a esta tarjeta no se llega por IEC 101.</translation>
    </message>
    <message>
        <source>Press the gateway&apos;s reset button now</source>
        <translation>Presione ahora el botón de reset de la pasarela</translation>
    </message>
    <message>
        <source>Nothing was sent: the gateway on %1 did not print &quot;TraPo Config&quot;. Connect to its IEC port, at 9600 8E2, and press its reset button when asked.</source>
        <translation>No se envió nada: la pasarela en %1 no imprimió &quot;TraPo Config&quot;. Conéctese a su puerto IEC, a 9600 8E2, y presione su botón de reset cuando se le pida.</translation>
    </message>
    <message>
        <source>The gateway lists &quot;%1&quot;, but it was given %2.</source>
        <translation>La pasarela muestra &quot;%1&quot;, pero se le dio %2.</translation>
    </message>
    <message>
        <source>Answering the gateway&apos;s prompts</source>
        <translation>Respondiendo a las preguntas de la pasarela</translation>
    </message>
    <message>
        <source>Puente does not know what to answer to &quot;%1&quot;.</source>
        <translation>Puente no sabe qué responder a &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>The gateway did not take %1 for &quot;%2&quot;.</source>
        <translation>La pasarela no aceptó %1 para &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>%1 Nothing more was sent, and the gateway is still in its dialogue.</source>
        <translation>%1 No se envió nada más, y la pasarela sigue en su diálogo.</translation>
    </message>
    <message>
        <source>It answers, but its inputs are not at the IOAs that were to be set.</source>
        <translation>Responde, pero sus entradas no están en las IOA que se querían ajustar.</translation>
    </message>
    <message>
        <source>Interrogating the gateway</source>
        <translation>Interrogando a la pasarela</translation>
    </message>
    <message>
        <source>Not verified: the gateway was interrogated at its new settings. %1</source>
        <translation>Sin verificar: se interrogó a la pasarela con sus nuevos ajustes. %1</translation>
    </message>
    <message>
        <source>That was cancelled.</source>
        <translation>Se canceló.</translation>
    </message>
    <message>
        <source>The gateway did not list its settings in words that Puente knows.</source>
        <translation>La pasarela no mostró sus ajustes con palabras que Puente conozca.</translation>
    </message>
    <message>
        <source>The original gateway takes only what the quick form can give: at most 112 + 112 digital and 32 + 32 analog points at consecutive addresses, and 16 IOAs to an analog point.</source>
        <translation>La pasarela original solo admite lo que puede dar el formulario rápido: como máximo 112 + 112 puntos digitales y 32 + 32 analógicos en direcciones consecutivas, y 16 IOA por punto analógico.</translation>
    </message>
    <message>
        <source>The last point would have IOA %1, but the original gateway&apos;s end at 65535.</source>
        <translation>El último punto tendría la IOA %1, pero las de la pasarela original terminan en 65535.</translation>
    </message>
    <message>
        <source>The dialogue is at 9600 8E2. Set the terminal server to that, or use a serial cable.</source>
        <translation>El diálogo es a 9600 8E2. Ajuste así el servidor de terminales, o use un cable serie.</translation>
    </message>
    <message>
        <source>From then on, an IEC master on this line can trip and close the breaker.</source>
        <translation>A partir de entonces, un maestro IEC en esta línea puede disparar y cerrar el interruptor.</translation>
    </message>
    <message>
        <source>The dialogue cannot pass through tcp://. Connect by a serial port or raw://.</source>
        <translation>El diálogo no puede pasar por tcp://. Conéctese por un puerto serie o por raw://.</translation>
    </message>
    <message>
        <source>%1 has no Modbus address. Use &quot;iec command&quot; or &quot;iec setpoint&quot;.</source>
        <translation>%1 no tiene dirección Modbus. Use &quot;iec command&quot; o &quot;iec setpoint&quot;.</translation>
    </message>
    <message>
        <source>Partly verified: the gateway answers at its new addresses, with its inputs at their IOAs. Its threshold, its outputs and its RTU addresses could not be read back.</source>
        <translation>Verificada en parte: la pasarela responde en sus nuevas direcciones, con sus entradas en sus IOA. No se pudieron releer su umbral, sus salidas ni sus direcciones en la RTU.</translation>
    </message>
    <message>
        <source>Configured and verified: the gateway listed the new settings, and answers with them. It forgets them at a power cut.</source>
        <translation>Configurada y verificada: la pasarela mostró los nuevos ajustes, y responde con ellos. Los olvida si se corta la alimentación.</translation>
    </message>
    <message>
        <source>no</source>
        <translation>no</translation>
    </message>
    <message>
        <source>off</source>
        <translation>ninguno</translation>
    </message>
    <message>
        <source>Ask an unknown question</source>
        <translation>Pregunta desconocida</translation>
    </message>
    <message>
        <source>Press reset</source>
        <translation>Presionar reset</translation>
    </message>
    <message>
        <source>Cut its power</source>
        <translation>Cortar la alimentación</translation>
    </message>
    <message>
        <source>The line was busy for too long. Try again.</source>
        <translation>La línea estuvo ocupada demasiado tiempo. Inténtelo de nuevo.</translation>
    </message>
    <message>
        <source>Nothing was sent: the gateway does not have IOA %1 where the map has %2.</source>
        <translation>No se envió nada: la pasarela no tiene la IOA %1 donde el mapa tiene %2.</translation>
    </message>
    <message>
        <source>Run for this long</source>
        <translation>Ejecutar durante este tiempo</translation>
    </message>
    <message>
        <source>Add the results to this file, a row for each period</source>
        <translation>Añadir los resultados a este archivo, una fila por período</translation>
    </message>
    <message>
        <source>Add one row with this label, for a survey</source>
        <translation>Añadir una fila con esta etiqueta, para un recorrido</translation>
    </message>
    <message>
        <source>Bytes take as long as on a real line</source>
        <translation>Los bytes tardan lo que en una línea real</translation>
    </message>
    <message>
        <source>Frames lost, each way</source>
        <translation>Tramas perdidas, en cada sentido</translation>
    </message>
    <message>
        <source>Frames damaged, each way</source>
        <translation>Tramas dañadas, en cada sentido</translation>
    </message>
    <message>
        <source>The master hears itself</source>
        <translation>El maestro se oye a sí mismo</translation>
    </message>
    <message>
        <source>A stray byte before and after each reply</source>
        <translation>Un byte suelto antes y después de cada respuesta</translation>
    </message>
    <message>
        <source>Packets of up to 64 bytes, with pauses</source>
        <translation>Paquetes de hasta 64 bytes, con pausas</translation>
    </message>
    <message>
        <source>The same seed gives the same faults</source>
        <translation>La misma semilla da las mismas fallas</translation>
    </message>
    <message>
        <source>Measure a link: losses, damage and latency</source>
        <translation>Medir un enlace: pérdidas, daños y latencia</translation>
    </message>
    <message>
        <source>Latency in ms: %1</source>
        <translation>Latencia en ms: %1</translation>
    </message>
    <message>
        <source>The board&apos;s own counters: %1 % good, %2 corrupt</source>
        <translation>Contadores de la propia tarjeta: %1 % correctas, %2 dañadas</translation>
    </message>
    <message>
        <source>Recommended timeout: %1 ms</source>
        <translation>Tiempo de espera recomendado: %1 ms</translation>
    </message>
    <message>
        <source>%1 is not a link test&apos;s file, and was left as it is. Name another.</source>
        <translation>%1 no es el archivo de una prueba de enlace, y no se ha tocado. Indique otro.</translation>
    </message>
    <message>
        <source>No way to change this board&apos;s slave ID over the line is documented.</source>
        <translation>No hay documentada ninguna forma de cambiar por la línea el ID de esclavo de esta tarjeta.</translation>
    </message>
    <message>
        <source>a 2001 relay card has no Modbus addresses</source>
        <translation>una tarjeta de relé de 2001 no tiene direcciones Modbus</translation>
    </message>
    <message>
        <source>the card gives %1, not 0 or 1</source>
        <translation>la tarjeta da %1, no 0 ni 1</translation>
    </message>
    <message>
        <source>Another board now answers in place of the one that was shown.</source>
        <translation>Ahora responde otra tarjeta en lugar de la que se mostraba.</translation>
    </message>
    <message>
        <source>Which values trip and close an original card&apos;s breaker is not documented. Give both, with --trip-value and --close-value.</source>
        <translation>No está documentado qué valores disparan y cierran el interruptor de una tarjeta original. Indique ambos, con --trip-value y --close-value.</translation>
    </message>
    <message>
        <source>%1 is not a point of a %2 board.</source>
        <translation>%1 no es un punto de una tarjeta %2.</translation>
    </message>
    <message>
        <source>Switch %1 on</source>
        <translation>Activar %1</translation>
    </message>
    <message>
        <source>Switch %1 off</source>
        <translation>Desactivar %1</translation>
    </message>
    <message>
        <source>Set %1 to %2</source>
        <translation>Poner %1 en %2</translation>
    </message>
    <message>
        <source>The value that trips</source>
        <translation>El valor de disparo</translation>
    </message>
    <message>
        <source>The value that closes</source>
        <translation>El valor de cierre</translation>
    </message>
    <message>
        <source>The value that trips and the one that closes must differ.</source>
        <translation>El valor que dispara y el que cierra deben ser distintos.</translation>
    </message>
    <message>
        <source>not written</source>
        <translation>no escrito</translation>
    </message>
    <message>
        <source>outcome unknown, check the equipment before repeating</source>
        <translation>resultado desconocido, revise el equipo antes de repetir</translation>
    </message>
    <message>
        <source>A 2001 relay card needs a serial port or raw://. Its frames cannot pass through tcp://.</source>
        <translation>Una tarjeta de relé de 2001 necesita un puerto serie o raw://. Sus tramas no pasan por tcp://.</translation>
    </message>
    <message>
        <source>error 0 (no such command)</source>
        <translation>error 0 (no existe ese comando)</translation>
    </message>
    <message>
        <source>error 2 (must be 0 or 1)</source>
        <translation>error 2 (debe ser 0 o 1)</translation>
    </message>
    <message>
        <source>error 3 (this command takes no data)</source>
        <translation>error 3 (este comando no admite datos)</translation>
    </message>
    <message>
        <source>error 4 (out of range, or the relay failed or did not answer)</source>
        <translation>error 4 (fuera de rango, o el relé falló o no respondió)</translation>
    </message>
    <message>
        <source>error %1</source>
        <translation>error %1</translation>
    </message>
    <message>
        <source>reading this command would carry it out: its access must be write</source>
        <translation>leer este comando lo ejecutaría: su acceso debe ser write</translation>
    </message>
    <message>
        <source>%1 sent: %2 good (%3 %), %4 timeouts, %5 corrupt</source>
        <translation>%1 enviadas: %2 correctas (%3 %), %4 sin respuesta, %5 dañadas</translation>
    </message>
    <message>
        <source>Replies that came after the timeout: %1, taking up to %2 ms</source>
        <translation>Respuestas llegadas tras el tiempo de espera: %1, de hasta %2 ms</translation>
    </message>
    <message>
        <source>Read-only again</source>
        <translation>De nuevo solo lectura</translation>
    </message>
    <message>
        <source>This connection is read-only. Choose Enable control first.</source>
        <translation>Esta conexión es de solo lectura. Elija antes Habilitar mando.</translation>
    </message>
    <message>
        <source>This card&apos;s slave ID is fixed in its ROM.</source>
        <translation>El ID de esclavo de esta tarjeta está fijado en su ROM.</translation>
    </message>
    <message>
        <source>this command takes no data</source>
        <translation>este comando no admite datos</translation>
    </message>
    <message>
        <source>Close input %1</source>
        <translation>Cerrar la entrada %1</translation>
    </message>
    <message>
        <source>Frames lost (%)</source>
        <translation>Tramas perdidas (%)</translation>
    </message>
    <message>
        <source>Frames damaged (%)</source>
        <translation>Tramas dañadas (%)</translation>
    </message>
    <message>
        <source>Delay (ms)</source>
        <translation>Retardo (ms)</translation>
    </message>
    <message>
        <source>Lose replies to commands</source>
        <translation>Perder respuestas a mandos</translation>
    </message>
    <message>
        <source>Control is on</source>
        <translation>Mando habilitado</translation>
    </message>
    <message>
        <source>Enable control</source>
        <translation>Habilitar mando</translation>
    </message>
    <message>
        <source>This connection is read-only. With control, you can operate the equipment. Each command still asks you to confirm it.</source>
        <translation>Esta conexión es de solo lectura. Con el mando habilitado puede accionar el equipo. Cada mando le pedirá confirmación.</translation>
    </message>
    <message>
        <source>The board&apos;s own counters</source>
        <translation>Contadores de la tarjeta</translation>
    </message>
    <message>
        <source>Outputs</source>
        <translation>Salidas</translation>
    </message>
    <message>
        <source>Inputs</source>
        <translation>Entradas</translation>
    </message>
    <message>
        <source>Switch…</source>
        <translation>Conmutar…</translation>
    </message>
    <message>
        <source>Switch %1</source>
        <translation>Conmutar %1</translation>
    </message>
    <message>
        <source>Contacts</source>
        <translation>Contactos</translation>
    </message>
    <message>
        <source>Self-check</source>
        <translation>Autodiagnóstico</translation>
    </message>
    <message>
        <source>Trip…</source>
        <translation>Disparar…</translation>
    </message>
    <message>
        <source>Close…</source>
        <comment>a breaker</comment>
        <translation>Cerrar…</translation>
    </message>
    <message>
        <source>Resets</source>
        <translation>Reposiciones</translation>
    </message>
    <message>
        <source>This card has no 52A or 52B, and what its status number means is not documented.</source>
        <translation>Esta tarjeta no tiene 52A ni 52B, y no está documentado qué significa su número de estado.</translation>
    </message>
    <message>
        <source>Status number</source>
        <translation>Número de estado</translation>
    </message>
    <message>
        <source>Interrupted current, %1</source>
        <translation>Corriente interrumpida, %1</translation>
    </message>
    <message>
        <source>◇ Demand %1</source>
        <translation>◇ Demanda %1</translation>
    </message>
    <message>
        <source>◆ Peak %1</source>
        <translation>◆ Máximo %1</translation>
    </message>
    <message>
        <source>Trip and close values…</source>
        <translation>Valores de disparo y cierre…</translation>
    </message>
    <message>
        <source>Record the traffic for Wireshark</source>
        <translation>Grabar el tráfico para Wireshark</translation>
    </message>
    <message>
        <source>Find the boards on a line; --baud auto tries every speed and format</source>
        <translation>Buscar las tarjetas de una línea; --baud auto prueba todas las velocidades y formatos</translation>
    </message>
    <message>
        <source>The slave IDs to try, such as 1-20,247</source>
        <translation>Los ID de esclavo que se prueban, como 1-20,247</translation>
    </message>
    <message>
        <source>Show the frames on a line, and send nothing</source>
        <translation>Mostrar las tramas de una línea, sin enviar nada</translation>
    </message>
    <message>
        <source>only a serial port&apos;s speed can be swept. This line&apos;s is set at its far end.</source>
        <translation>solo se puede barrer la velocidad de un puerto serie. La de esta línea se fija en su otro extremo.</translation>
    </message>
    <message>
        <source>Slave %1 at %2</source>
        <translation>Esclavo %1 a %2</translation>
    </message>
    <message>
        <source>Slave %1</source>
        <translation>Esclavo %1</translation>
    </message>
    <message>
        <source>Listening on %1. Nothing is sent.</source>
        <translation>Escuchando en %1. No se envía nada.</translation>
    </message>
    <message>
        <source>Stray bytes around frames: %1</source>
        <translation>Bytes sueltos junto a tramas: %1</translation>
    </message>
    <message>
        <source>The map may be off by one: the device has all of a block but its first address (%1). If so, each value is shown under the wrong name, and each address should be one higher.</source>
        <translation>El mapa puede estar corrido en uno: el dispositivo tiene todo un bloque menos su primera dirección (%1). Si es así, cada valor aparece con el nombre de otro, y hay que sumar uno a cada dirección.</translation>
    </message>
    <message>
        <source>The map may be off by one: the device has all of a block but its last address (%1). If so, each value is shown under the wrong name, and each address should be one lower: register 40001 is wire address 0.</source>
        <translation>El mapa puede estar corrido en uno: el dispositivo tiene todo un bloque menos su última dirección (%1). Si es así, cada valor aparece con el nombre de otro, y hay que restar uno a cada dirección: el registro 40001 es la dirección en trama 0.</translation>
    </message>
    <message>
        <source>the card cannot read some of the relay&apos;s replies, such as &quot;%1&quot;</source>
        <translation>la tarjeta no entiende algunas respuestas del relé, como &quot;%1&quot;</translation>
    </message>
    <message>
        <source>it was accepted, but reads back as %1</source>
        <translation>fue aceptado, pero al releer da %1</translation>
    </message>
    <message>
        <source>exception 5 (accepted, and still working)</source>
        <translation>excepción 5 (aceptado, y aún en curso)</translation>
    </message>
    <message>
        <source>Another master is polling on %1. Stop it or disconnect it: two masters garble each other.</source>
        <translation>Otro maestro está consultando en %1. Deténgalo o desconéctelo: dos maestros se interfieren.</translation>
    </message>
    <message>
        <source>Slave %1 on %2 does not answer: only our own echo comes back. So the adapter works. Check the wiring to the board (A and B may be swapped), its power, the slave ID and the speed.</source>
        <translation>El esclavo %1 en %2 no responde: solo vuelve nuestro propio eco, así que el adaptador funciona. Revise el cableado hasta la tarjeta (A y B pueden estar cruzados), su alimentación, el ID de esclavo y la velocidad.</translation>
    </message>
    <message>
        <source>Slave %1 on %2 gave no valid reply, only damaged bytes. That suggests the wrong speed or parity; if those are right, two boards with this slave ID.</source>
        <translation>El esclavo %1 en %2 no dio una respuesta válida, solo bytes dañados. Eso apunta a una velocidad o paridad equivocada; si son correctas, a dos tarjetas con este ID de esclavo.</translation>
    </message>
    <message>
        <source>Slave %1 on %2 answers late: after %3 ms, and the timeout is %4 ms. Raise the timeout to %5 ms.</source>
        <translation>El esclavo %1 en %2 responde tarde: a los %3 ms, y el tiempo de espera es de %4 ms. Súbalo a %5 ms.</translation>
    </message>
    <message>
        <source>only listening</source>
        <translation>solo escuchando</translation>
    </message>
    <message>
        <source>Sent by hand: %1</source>
        <translation>Enviado a mano: %1</translation>
    </message>
    <message>
        <source>Searching at %1</source>
        <translation>Buscando a %1</translation>
    </message>
    <message>
        <source>Searching</source>
        <translation>Buscando</translation>
    </message>
    <message>
        <source>Asking slave %1 what it is</source>
        <translation>Preguntando al esclavo %1 qué es</translation>
    </message>
    <message>
        <source>Slave %1 gives only damaged bytes, on a line where others answer well. Two boards may have that slave ID.</source>
        <translation>El esclavo %1 solo da bytes dañados, en una línea donde otros responden bien. Puede haber dos tarjetas con ese ID de esclavo.</translation>
    </message>
    <message>
        <source>No board answered on %1.</source>
        <translation>Ninguna tarjeta respondió en %1.</translation>
    </message>
    <message>
        <source>Damaged bytes were heard. That suggests the wrong speed or parity.</source>
        <translation>Se oyeron bytes dañados. Eso apunta a una velocidad o paridad equivocada.</translation>
    </message>
    <message>
        <source>Only our own echo came back, so the adapter works. Check the wiring to the boards (A and B may be swapped), their power, and the speed.</source>
        <translation>Solo volvió nuestro propio eco, así que el adaptador funciona. Revise el cableado hasta las tarjetas (A y B pueden estar cruzados), su alimentación y la velocidad.</translation>
    </message>
    <message>
        <source>The line was silent. Check the cable, the boards&apos; power, and the speed and format.</source>
        <translation>La línea estuvo en silencio. Revise el cable, la alimentación de las tarjetas, la velocidad y el formato.</translation>
    </message>
    <message>
        <source>An original gateway answers only IEC 101, and is not found this way.</source>
        <translation>Una pasarela original solo responde a IEC 101, y no se encuentra así.</translation>
    </message>
    <message>
        <source>Slave ID</source>
        <translation>ID de esclavo</translation>
    </message>
    <message>
        <source>The last slave ID</source>
        <translation>El último ID de esclavo</translation>
    </message>
    <message>
        <source>Answers; not yet identified</source>
        <translation>Responde; aún sin identificar</translation>
    </message>
    <message>
        <source>A Modbus device that matches no profile</source>
        <translation>Un dispositivo Modbus que no coincide con ningún perfil</translation>
    </message>
    <message>
        <source>register base %1</source>
        <translation>registro base %1</translation>
    </message>
    <message>
        <source>slow: give it a timeout of %1 ms</source>
        <translation>lenta: dele un tiempo de espera de %1 ms</translation>
    </message>
    <message>
        <source>The capture cannot be written to %1: %2.</source>
        <translation>No se puede escribir la captura en %1: %2.</translation>
    </message>
    <message>
        <source>Mark</source>
        <translation>Marca</translation>
    </message>
    <message>
        <source>Register base</source>
        <translation>Registro base</translation>
    </message>
    <message>
        <source>Every alarm board: become slave %1, with register base %2</source>
        <translation>A toda tarjeta de alarmas: pase a ser el esclavo %1, con registro base %2</translation>
    </message>
    <message>
        <source>Not a frame</source>
        <translation>No es una trama</translation>
    </message>
    <message>
        <source>Noise</source>
        <translation>Ruido</translation>
    </message>
    <message>
        <source>Text: %1</source>
        <translation>Texto: %1</translation>
    </message>
    <message>
        <source>Data</source>
        <translation>Datos</translation>
    </message>
    <message>
        <source>as Modbus RTU, its CRC would be %1, not %2</source>
        <translation>como Modbus RTU, su CRC sería %1, no %2</translation>
    </message>
    <message>
        <source>2001 card</source>
        <translation>Tarjeta de 2001</translation>
    </message>
    <message>
        <source>Config frame</source>
        <translation>Configuración</translation>
    </message>
    <message>
        <source>Sent</source>
        <comment>a frame</comment>
        <translation>Enviada</translation>
    </message>
    <message>
        <source>Echo</source>
        <translation>Eco</translation>
    </message>
    <message>
        <source>Pasted</source>
        <translation>Pegada</translation>
    </message>
    <message>
        <source>Reset the link</source>
        <translation>Reiniciar el enlace</translation>
    </message>
    <message>
        <source>Reset the user process</source>
        <translation>Reiniciar el proceso de usuario</translation>
    </message>
    <message>
        <source>User data, to be confirmed</source>
        <translation>Datos de usuario, con confirmación</translation>
    </message>
    <message>
        <source>User data, no reply</source>
        <translation>Datos de usuario, sin respuesta</translation>
    </message>
    <message>
        <source>Request the link&apos;s status</source>
        <translation>Pedir el estado del enlace</translation>
    </message>
    <message>
        <source>Request class 1</source>
        <translation>Pedir clase 1</translation>
    </message>
    <message>
        <source>Request class 2</source>
        <translation>Pedir clase 2</translation>
    </message>
    <message>
        <source>User data</source>
        <translation>Datos de usuario</translation>
    </message>
    <message>
        <source>No data</source>
        <translation>Sin datos</translation>
    </message>
    <message>
        <source>Link status</source>
        <translation>Estado del enlace</translation>
    </message>
    <message>
        <source>Not implemented</source>
        <translation>No implementado</translation>
    </message>
    <message>
        <source>Function %1</source>
        <translation>Función %1</translation>
    </message>
    <message>
        <source>select</source>
        <translation>selección</translation>
    </message>
    <message>
        <source>Qualifier</source>
        <translation>Calificador</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Hora</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Cantidad</translation>
    </message>
    <message>
        <source>Originator</source>
        <translation>Originador</translation>
    </message>
    <message>
        <source>Start</source>
        <comment>of a frame</comment>
        <translation>Inicio</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Longitud</translation>
    </message>
    <message>
        <source>Control field</source>
        <translation>Campo de control</translation>
    </message>
    <message>
        <source>ACK, or no data</source>
        <translation>ACK, o sin datos</translation>
    </message>
    <message>
        <source>Single character</source>
        <translation>Carácter único</translation>
    </message>
    <message>
        <source>(sizes taken to be %1, %2, %3, %4)</source>
        <translation>(se suponen los tamaños %1, %2, %3, %4)</translation>
    </message>
    <message>
        <source>Checksum</source>
        <translation>Suma de verificación</translation>
    </message>
    <message>
        <source>End</source>
        <translation>Fin</translation>
    </message>
    <message>
        <source>To link %1: %2</source>
        <translation>Al enlace %1: %2</translation>
    </message>
    <message>
        <source>Link %1 replies: %2</source>
        <translation>El enlace %1 responde: %2</translation>
    </message>
    <message>
        <source>Read coils</source>
        <translation>Leer bobinas</translation>
    </message>
    <message>
        <source>Read discrete inputs</source>
        <translation>Leer entradas discretas</translation>
    </message>
    <message>
        <source>Read holding registers</source>
        <translation>Leer registros de retención</translation>
    </message>
    <message>
        <source>Read input registers</source>
        <translation>Leer registros de entrada</translation>
    </message>
    <message>
        <source>Write a coil</source>
        <translation>Escribir una bobina</translation>
    </message>
    <message>
        <source>Write a register</source>
        <translation>Escribir un registro</translation>
    </message>
    <message>
        <source>Write coils</source>
        <translation>Escribir bobinas</translation>
    </message>
    <message>
        <source>Write registers</source>
        <translation>Escribir registros</translation>
    </message>
    <message>
        <source>identity</source>
        <translation>identidad</translation>
    </message>
    <message>
        <source>the relay&apos;s text</source>
        <translation>texto del relé</translation>
    </message>
    <message>
        <source>control</source>
        <translation>control</translation>
    </message>
    <message>
        <source>settings image</source>
        <translation>imagen de ajustes</translation>
    </message>
    <message>
        <source>%1 from %2</source>
        <translation>%1 desde %2</translation>
    </message>
    <message>
        <source>Signature</source>
        <translation>Firma</translation>
    </message>
    <message>
        <source>Channel version</source>
        <translation>Versión del canal</translation>
    </message>
    <message>
        <source>Family</source>
        <translation>Familia</translation>
    </message>
    <message>
        <source>Firmware</source>
        <translation>Firmware</translation>
    </message>
    <message>
        <source>Serial number</source>
        <translation>Número de serie</translation>
    </message>
    <message>
        <source>Image size</source>
        <translation>Tamaño de la imagen</translation>
    </message>
    <message>
        <source>Image checksum</source>
        <translation>Suma de la imagen</translation>
    </message>
    <message>
        <source>On probation</source>
        <translation>A prueba</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Veredicto</translation>
    </message>
    <message>
        <source>Detail</source>
        <translation>Detalle</translation>
    </message>
    <message>
        <source>%1 %2, serial number %3</source>
        <translation>%1 %2, número de serie %3</translation>
    </message>
    <message>
        <source>Begin</source>
        <translation>Empezar</translation>
    </message>
    <message>
        <source>Commit</source>
        <translation>Aplicar</translation>
    </message>
    <message>
        <source>Confirm</source>
        <translation>Confirmar</translation>
    </message>
    <message>
        <source>Action</source>
        <translation>Acción</translation>
    </message>
    <message>
        <source>Replaces</source>
        <translation>Sustituye a</translation>
    </message>
    <message>
        <source>Bits</source>
        <translation>Bits</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Dirección</translation>
    </message>
    <message>
        <source>Byte count</source>
        <translation>Número de bytes</translation>
    </message>
    <message>
        <source>Exception</source>
        <translation>Excepción</translation>
    </message>
    <message>
        <source>Transaction</source>
        <translation>Transacción</translation>
    </message>
    <message>
        <source>Protocol</source>
        <translation>Protocolo</translation>
    </message>
    <message>
        <source>Function</source>
        <translation>Función</translation>
    </message>
    <message>
        <source>Config channel</source>
        <translation>Canal de ajustes</translation>
    </message>
    <message>
        <source>Slave %1 replies: %2</source>
        <translation>El esclavo %1 responde: %2</translation>
    </message>
    <message>
        <source>To slave %1: %2</source>
        <translation>Al esclavo %1: %2</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>Error</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not hex. Write bytes such as 01 03 00 00.</source>
        <translation>&quot;%1&quot; no es hexadecimal. Escriba bytes como 01 03 00 00.</translation>
    </message>
    <message>
        <source>Give the bytes in hex, such as 01 03 00 00 00 02 C4 0B.</source>
        <translation>Indique los bytes en hexadecimal, como 01 03 00 00 00 02 C4 0B.</translation>
    </message>
    <message>
        <source>What a list&apos;s addresses are: 40001, 0 or 1 for the first holding register</source>
        <translation>Qué son las direcciones de una lista: 40001, 0 o 1 para el primer registro de retención</translation>
    </message>
    <message>
        <source>Fields in order, as name,address,unit; or some by heading, as Signal=name</source>
        <translation>Los campos en orden, como name,address,unit; o algunos por encabezado, como Señal=name</translation>
    </message>
    <message>
        <source>The row with the headings; 0 for none</source>
        <translation>La fila de los encabezados; 0 si no hay</translation>
    </message>
    <message>
        <source>The decimal mark</source>
        <translation>El separador decimal</translation>
    </message>
    <message>
        <source>Read a point map or a spreadsheet, and save it in any format</source>
        <translation>Leer un mapa de puntos o una hoja de cálculo, y guardarlo en cualquier formato</translation>
    </message>
    <message>
        <source>List what was added, removed and changed</source>
        <translation>Listar lo añadido, quitado y cambiado</translation>
    </message>
    <message>
        <source>and %1 more</source>
        <translation>y %1 más</translation>
    </message>
    <message>
        <source>Correct the file, or give --correct %1</source>
        <translation>Corrija el archivo, o indique --correct %1</translation>
    </message>
    <message>
        <source>--as %1 cannot be saved as %2.</source>
        <translation>--as %1 no se puede guardar como %2.</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Cambio</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>Campo</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Antes</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Después</translation>
    </message>
    <message>
        <source>the point is under another ASDU address</source>
        <translation>el punto está bajo otra dirección de ASDU</translation>
    </message>
    <message numerus="yes">
        <source>%n point(s) of the map left out, for being under another ASDU address.</source>
        <translation>
            <numerusform>%n punto del mapa omitido, por estar bajo otra dirección de ASDU.</numerusform>
            <numerusform>%n puntos del mapa omitidos, por estar bajo otra dirección de ASDU.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 is not a register number, such as 40001</source>
        <translation>%1 no es un número de registro, como 40001</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Unidad</translation>
    </message>
    <message>
        <source>Access</source>
        <translation>Acceso</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabla</translation>
    </message>
    <message>
        <source>Wire address</source>
        <translation>Dirección en trama</translation>
    </message>
    <message>
        <source>Word order</source>
        <translation>Orden de palabras</translation>
    </message>
    <message>
        <source>Bit</source>
        <translation>Bit</translation>
    </message>
    <message>
        <source>Modulo 10000</source>
        <translation>Módulo 10000</translation>
    </message>
    <message>
        <source>2001 card function</source>
        <translation>Función de tarjeta de 2001</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>Escala</translation>
    </message>
    <message>
        <source>Offset</source>
        <translation>Desplazamiento</translation>
    </message>
    <message>
        <source>IOA</source>
        <translation>IOA</translation>
    </message>
    <message>
        <source>IEC type</source>
        <translation>Tipo IEC</translation>
    </message>
    <message>
        <source>IEC group</source>
        <translation>Grupo IEC</translation>
    </message>
    <message>
        <source>Alarm when</source>
        <translation>Alarma cuando</translation>
    </message>
    <message>
        <source>High limit</source>
        <translation>Límite alto</translation>
    </message>
    <message>
        <source>Low limit</source>
        <translation>Límite bajo</translation>
    </message>
    <message>
        <source>Hysteresis</source>
        <translation>Histéresis</translation>
    </message>
    <message>
        <source>Severity</source>
        <translation>Gravedad</translation>
    </message>
    <message>
        <source>Write minimum</source>
        <translation>Mínimo de escritura</translation>
    </message>
    <message>
        <source>Write maximum</source>
        <translation>Máximo de escritura</translation>
    </message>
    <message>
        <source>Write values</source>
        <translation>Valores de escritura</translation>
    </message>
    <message>
        <source>Operates equipment</source>
        <translation>Acciona un equipo</translation>
    </message>
    <message>
        <source>Reads back</source>
        <translation>Se relee</translation>
    </message>
    <message>
        <source>Other members</source>
        <translation>Otros miembros</translation>
    </message>
    <message>
        <source>Puente map</source>
        <translation>Mapa de Puente</translation>
    </message>
    <message>
        <source>Register number</source>
        <translation>Número de registro</translation>
    </message>
    <message>
        <source>Writable</source>
        <translation>Escribible</translation>
    </message>
    <message>
        <source>Scaling</source>
        <translation>Escalado</translation>
    </message>
    <message>
        <source>Raw low</source>
        <translation>Bruto mínimo</translation>
    </message>
    <message>
        <source>Raw high</source>
        <translation>Bruto máximo</translation>
    </message>
    <message>
        <source>Scaled low</source>
        <translation>Escalado mínimo</translation>
    </message>
    <message>
        <source>Scaled high</source>
        <translation>Escalado máximo</translation>
    </message>
    <message>
        <source>Negate value</source>
        <translation>Cambiar el signo</translation>
    </message>
    <message>
        <source>Not used</source>
        <translation>No se usa</translation>
    </message>
    <message>
        <source>row %1: a quote is opened, and never closed.</source>
        <translation>fila %1: se abren comillas que nunca se cierran.</translation>
    </message>
    <message>
        <source>there is no encoding &quot;%1&quot;. Try UTF-8, windows-1252 or IBM850.</source>
        <translation>no existe la codificación &quot;%1&quot;. Pruebe UTF-8, windows-1252 o IBM850.</translation>
    </message>
    <message>
        <source>it is not text in %1.</source>
        <translation>no es texto en %1.</translation>
    </message>
    <message>
        <source>The maps have the same points.</source>
        <translation>Los mapas tienen los mismos puntos.</translation>
    </message>
    <message>
        <source>Points added: %1. Removed: %2. Changed: %3.</source>
        <translation>Puntos añadidos: %1. Quitados: %2. Cambiados: %3.</translation>
    </message>
    <message>
        <source>changed</source>
        <translation>cambiado</translation>
    </message>
    <message>
        <source>(the map)</source>
        <translation>(el mapa)</translation>
    </message>
    <message>
        <source>added</source>
        <translation>añadido</translation>
    </message>
    <message>
        <source>removed</source>
        <translation>quitado</translation>
    </message>
    <message>
        <source>Choose two or more cells of one column.</source>
        <translation>Elija dos o más celdas de una columna.</translation>
    </message>
    <message>
        <source>%1 would be at %2, outside 0 to %3. Nothing was moved.</source>
        <translation>%1 quedaría en %2, fuera de 0 a %3. No se movió nada.</translation>
    </message>
    <message>
        <source>What was copied has more columns than fit from here on.</source>
        <translation>Lo copiado tiene más columnas de las que caben desde aquí.</translation>
    </message>
    <message>
        <source>row %1, column %2</source>
        <translation>fila %1, columna %2</translation>
    </message>
    <message>
        <source>%1 was not saved: end the name in .xlsx, .csv, .tsv or .json.</source>
        <translation>No se guardó %1: termine el nombre en .xlsx, .csv, .tsv o .json.</translation>
    </message>
    <message>
        <source>No point of this map can go in that tag list.</source>
        <translation>Ningún punto de este mapa cabe en esa lista de tags.</translation>
    </message>
    <message>
        <source>it would be larger than the limit of 64 MiB.</source>
        <translation>superaría el límite de 64 MiB.</translation>
    </message>
    <message>
        <source>The map was not saved: %1</source>
        <translation>No se guardó el mapa: %1</translation>
    </message>
    <message>
        <source>it is not a point list: Puente reads JSON, CSV, TSV and XLSX.</source>
        <translation>no es una lista de puntos: Puente lee JSON, CSV, TSV y XLSX.</translation>
    </message>
    <message>
        <source>it is a web page or XML. Open it in a spreadsheet, and save it as .xlsx.</source>
        <translation>es una página web o XML. Ábralo en una hoja de cálculo y guárdelo como .xlsx.</translation>
    </message>
    <message>
        <source>it is an InTouch tag list, which Puente writes but does not read.</source>
        <translation>es una lista de tags de InTouch, que Puente escribe pero no lee.</translation>
    </message>
    <message>
        <source>Text in %1, separated by %2.</source>
        <translation>Texto en %1, separado por %2.</translation>
    </message>
    <message>
        <source>tabs</source>
        <translation>tabuladores</translation>
    </message>
    <message>
        <source>its encoding cannot be told: it is not UTF-8, and does not read as English or Spanish.</source>
        <translation>no se puede saber su codificación: no es UTF-8, y no se lee como inglés ni como español.</translation>
    </message>
    <message>
        <source>it has no sheet &quot;%1&quot;. It has: %2.</source>
        <translation>no tiene la hoja &quot;%1&quot;. Tiene: %2.</translation>
    </message>
    <message>
        <source>several sheets hold points: %1.</source>
        <translation>hay varias hojas con puntos: %1.</translation>
    </message>
    <message>
        <source>Sheet &quot;%1&quot;.</source>
        <translation>Hoja &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>it is an old Excel file, or has a password. Open it in a spreadsheet, and save it as .xlsx.</source>
        <translation>es un archivo antiguo de Excel, o tiene contraseña. Ábralo en una hoja de cálculo y guárdelo como .xlsx.</translation>
    </message>
    <message>
        <source>no column was recognised as the address or the IOA.</source>
        <translation>no se reconoció ninguna columna como la dirección o la IOA.</translation>
    </message>
    <message>
        <source>no column was recognised as the name.</source>
        <translation>no se reconoció ninguna columna como el nombre.</translation>
    </message>
    <message>
        <source>row %1 is empty, so it holds no headings.</source>
        <translation>la fila %1 está vacía, así que no tiene encabezados.</translation>
    </message>
    <message>
        <source>Headings in row %1.</source>
        <translation>Encabezados en la fila %1.</translation>
    </message>
    <message>
        <source>No headings.</source>
        <translation>Sin encabezados.</translation>
    </message>
    <message>
        <source>it has no column &quot;%1&quot;.</source>
        <translation>no tiene la columna &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>Columns: %1.</source>
        <translation>Columnas: %1.</translation>
    </message>
    <message>
        <source>Columns that are not used: %1.</source>
        <translation>Columnas que no se usan: %1.</translation>
    </message>
    <message>
        <source>%1 in row %2</source>
        <translation>%1 en la fila %2</translation>
    </message>
    <message>
        <source>nothing says what its addresses mean: %1 may be a register number, a wire address from 0, or an address from 1.</source>
        <translation>nada indica qué significan sus direcciones: %1 puede ser un número de registro, una dirección en trama desde 0, o una dirección desde 1.</translation>
    </message>
    <message>
        <source>Addresses are register numbers: 40001 is holding register 0.</source>
        <translation>Las direcciones son números de registro: 40001 es el registro de retención 0.</translation>
    </message>
    <message>
        <source>Addresses are wire addresses, from 0.</source>
        <translation>Las direcciones son direcciones en trama, desde 0.</translation>
    </message>
    <message>
        <source>Addresses count from 1.</source>
        <translation>Las direcciones cuentan desde 1.</translation>
    </message>
    <message>
        <source>nothing says which Modbus table its addresses are in.</source>
        <translation>nada indica en qué tabla Modbus están sus direcciones.</translation>
    </message>
    <message>
        <source>The decimal mark is a comma.</source>
        <translation>El separador decimal es la coma.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; divides: value = raw / %1.</source>
        <translation>&quot;%1&quot; divide: valor = bruto / %1.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; multiplies: value = raw × %1.</source>
        <translation>&quot;%1&quot; multiplica: valor = bruto × %1.</translation>
    </message>
    <message>
        <source>If not, give %1.</source>
        <translation>Si no es así, indique %1.</translation>
    </message>
    <message>
        <source>Give %1.</source>
        <translation>Indique %1.</translation>
    </message>
    <message>
        <source>row %1</source>
        <translation>fila %1</translation>
    </message>
    <message>
        <source>this cell has no heading. A separator inside a text or a number needs quotes around that cell</source>
        <translation>esta celda no tiene encabezado. Un separador dentro de un texto o de un número exige comillas en esa celda</translation>
    </message>
    <message>
        <source>a formula with no saved result. Open the file in a spreadsheet, and save it</source>
        <translation>una fórmula sin resultado guardado. Abra el archivo en una hoja de cálculo y guárdelo</translation>
    </message>
    <message>
        <source>addresses that count from 1 cannot be 0</source>
        <translation>una dirección que cuenta desde 1 no puede ser 0</translation>
    </message>
    <message>
        <source>register number %1 is in table %2, not %3</source>
        <translation>el número de registro %1 está en la tabla %2, no en %3</translation>
    </message>
    <message>
        <source>the wire address makes this %1. Change both, or delete this column</source>
        <translation>según la dirección en trama, aquí va %1. Cambie ambas, o borre esta columna</translation>
    </message>
    <message>
        <source>only linear scaling can be kept</source>
        <translation>solo se puede conservar un escalado lineal</translation>
    </message>
    <message>
        <source>it repeats the headings, and was left out</source>
        <translation>repite los encabezados, y se omitió</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has no address, and was left out as a title or a remark</source>
        <translation>&quot;%1&quot; no tiene dirección, y se omitió por ser un título o una nota</translation>
    </message>
    <message>
        <source>it has headings, and no points.</source>
        <translation>tiene encabezados, y ningún punto.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not one of %2</source>
        <translation>&quot;%1&quot; no es ninguno de %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not known; did you mean %2?</source>
        <translation>no se conoce &quot;%1&quot;; ¿quiso decir %2?</translation>
    </message>
    <message>
        <source>&quot;%1&quot; may have a decimal mark, or may group thousands</source>
        <translation>&quot;%1&quot; puede llevar un separador decimal o de miles</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number</source>
        <translation>&quot;%1&quot; no es un número</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an address, such as 40001, 400001, 0x0400 or 9C41h</source>
        <translation>&quot;%1&quot; no es una dirección, como 40001, 400001, 0x0400 o 9C41h</translation>
    </message>
    <message>
        <source>left out, for having no Modbus address</source>
        <translation>se omite, por no tener dirección Modbus</translation>
    </message>
    <message>
        <source>left out, since the list has no such type</source>
        <translation>se omite, porque la lista no tiene ese tipo</translation>
    </message>
    <message>
        <source>the IEC address is not carried</source>
        <translation>la dirección IEC no se traslada</translation>
    </message>
    <message>
        <source>the rules for writing are not carried</source>
        <translation>las reglas de escritura no se trasladan</translation>
    </message>
    <message>
        <source>the word order is not carried: set the driver to %1</source>
        <translation>el orden de palabras no se traslada: ajuste el controlador a %1</translation>
    </message>
    <message>
        <source>renamed, to a name that the product takes</source>
        <translation>se cambia el nombre por uno que el producto acepte</translation>
    </message>
    <message>
        <source>the alarm is not carried</source>
        <translation>la alarma no se traslada</translation>
    </message>
    <message>
        <source>Kepware shows the unit only for a tag that is scaled</source>
        <translation>Kepware solo muestra la unidad de un tag con escalado</translation>
    </message>
    <message>
        <source>the description is cut to 50 characters</source>
        <translation>la descripción se corta a 50 caracteres</translation>
    </message>
    <message>
        <source>there is no temporary folder to build the workbook in.</source>
        <translation>no hay carpeta temporal donde preparar el libro.</translation>
    </message>
    <message>
        <source>a text is longer than the 32,767 characters that a cell holds.</source>
        <translation>un texto supera los 32 767 caracteres que caben en una celda.</translation>
    </message>
    <message>
        <source>The map has several ASDU addresses, and a gateway has one.</source>
        <translation>El mapa tiene varias direcciones de ASDU, y una pasarela tiene una.</translation>
    </message>
    <message>
        <source>duplicate name: %1 has it too</source>
        <translation>nombre repetido: también lo tiene %1</translation>
    </message>
    <message>
        <source>the minimum is above the maximum</source>
        <translation>el mínimo es mayor que el máximo</translation>
    </message>
    <message>
        <source>modulo 10000 goes only with int32 or uint32</source>
        <translation>módulo 10000 solo va con int32 o uint32</translation>
    </message>
    <message>
        <source>It answers to every slave ID, so it is listed once.</source>
        <translation>Responde a todos los ID de esclavo, así que se lista una sola vez.</translation>
    </message>
    <message>
        <source>Behind a radio or a slow gateway, search again and wait at each ID (--slow).</source>
        <translation>Tras una radio o una pasarela lenta, busque de nuevo esperando en cada ID (--slow).</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importar</translation>
    </message>
    <message>
        <source>In the open map</source>
        <translation>En el mapa abierto</translation>
    </message>
    <message>
        <source>In the file</source>
        <translation>En el archivo</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Cerrar</translation>
    </message>
    <message>
        <source>The tag list was saved, but cannot carry everything.</source>
        <translation>La lista de tags se guardó, pero no puede llevarlo todo.</translation>
    </message>
    <message>
        <source>Compare the point map of %1</source>
        <translation>Comparar el mapa de puntos de %1</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Comparar</translation>
    </message>
    <message>
        <source>CSV files (*.csv)</source>
        <translation>Archivos CSV (*.csv)</translation>
    </message>
    <message>
        <source>Point maps (*.json)</source>
        <translation>Mapas de puntos (*.json)</translation>
    </message>
    <message>
        <source>Excel workbooks (*.xlsx)</source>
        <translation>Libros de Excel (*.xlsx)</translation>
    </message>
    <message>
        <source>Point maps and lists (*.json *.csv *.tsv *.txt *.xlsx *.xls);;All files (*)</source>
        <translation>Mapas y listas de puntos (*.json *.csv *.tsv *.txt *.xlsx *.xls);;Todos los archivos (*)</translation>
    </message>
    <message>
        <source>it adds up the rows above, and was left out</source>
        <translation>suma las filas anteriores, y se omitió</translation>
    </message>
    <message>
        <source>it is above the headings, and was left out</source>
        <translation>está por encima de los encabezados, y se omitió</translation>
    </message>
    <message>
        <source>both &quot;%1&quot; and &quot;%2&quot; may give the field %3. Choose one.</source>
        <translation>tanto &quot;%1&quot; como &quot;%2&quot; pueden dar el campo %3. Elija una.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; may multiply or divide.</source>
        <translation>&quot;%1&quot; puede multiplicar o dividir.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is negative in some rows. If it is a power of ten, write 0.1 for -1</source>
        <translation>&quot;%1&quot; es negativo en algunas filas. Si es una potencia de diez, escriba 0.1 en vez de -1</translation>
    </message>
    <message>
        <source>this may be bit 1 or bit 10. Write .01 or .10, as text</source>
        <translation>puede ser el bit 1 o el bit 10. Escriba .01 o .10, como texto</translation>
    </message>
    <message>
        <source>Only entries that have all these words</source>
        <translation>Solo las entradas que tengan todas estas palabras</translation>
    </message>
    <message>
        <source>Only this board&apos;s</source>
        <translation>Solo las de esta tarjeta</translation>
    </message>
    <message>
        <source>Compare every board with the site file</source>
        <translation>Comparar cada tarjeta con el archivo de sitio</translation>
    </message>
    <message>
        <source>Give every board what the site file says: preview, write, read back</source>
        <translation>Dar a cada tarjeta lo que dice el archivo de sitio: vista previa, escritura y relectura</translation>
    </message>
    <message>
        <source>Save the commissioning report</source>
        <translation>Guardar el informe de puesta en servicio</translation>
    </message>
    <message>
        <source>Search or export the site&apos;s journal</source>
        <translation>Buscar en la bitácora del sitio, o exportarla</translation>
    </message>
    <message>
        <source>Saved to %1.</source>
        <translation>Guardado en %1.</translation>
    </message>
    <message>
        <source>%1 was not saved: end the name in %2.</source>
        <translation>No se guardó %1: el nombre debe terminar en %2.</translation>
    </message>
    <message>
        <source>Board</source>
        <translation>Tarjeta</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Estado</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Detalles</translation>
    </message>
    <message>
        <source>%1 will be left as it is: %2</source>
        <translation>%1 quedará como está: %2</translation>
    </message>
    <message>
        <source>%1 has a new slave ID or speed. Before you open the site in the window, change its connection in the site file.</source>
        <translation>%1 tiene otro ID de esclavo u otra velocidad. Antes de abrir el sitio en la ventana, cambie su conexión en el archivo de sitio.</translation>
    </message>
    <message numerus="yes">
        <source>Write to %n board(s)?</source>
        <translation>
            <numerusform>¿Escribir en %n tarjeta?</numerusform>
            <numerusform>¿Escribir en %n tarjetas?</numerusform>
        </translation>
    </message>
    <message>
        <source>Nothing was written.</source>
        <translation>No se escribió nada.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number.</source>
        <translation>&quot;%1&quot; no es un número.</translation>
    </message>
    <message>
        <source>Give the tolerance as a share, such as 1 %, or in the point&apos;s units, such as 0.5.</source>
        <translation>Indique la tolerancia en porcentaje, como 1 %, o en las unidades del punto, como 0.5.</translation>
    </message>
    <message>
        <source>The point cannot be read: %1.</source>
        <translation>No se puede leer el punto: %1.</translation>
    </message>
    <message>
        <source>Inject a value that is further from zero than the tolerance: a dead input reads zero too.</source>
        <translation>Inyecte un valor más alejado de cero que la tolerancia: una entrada muerta también marca cero.</translation>
    </message>
    <message>
        <source>type %1</source>
        <translation>el tipo %1</translation>
    </message>
    <message>
        <source>word order %1</source>
        <translation>el orden de palabras %1</translation>
    </message>
    <message>
        <source>scale %1</source>
        <translation>la escala %1</translation>
    </message>
    <message>
        <source>offset %1</source>
        <translation>el desplazamiento %1</translation>
    </message>
    <message>
        <source>Changed at %1, returned at %2.</source>
        <translation>Cambió a las %1 y volvió a las %2.</translation>
    </message>
    <message>
        <source>It moved together with %1: look for a short.</source>
        <translation>Se movió junto con %1: busque un cortocircuito.</translation>
    </message>
    <message>
        <source>It changed %1 times in one operation.</source>
        <translation>Cambió %1 veces en una sola maniobra.</translation>
    </message>
    <message>
        <source>It did not move: look for an open wire.</source>
        <translation>No se movió: busque un cable abierto.</translation>
    </message>
    <message>
        <source>It changed, and did not return.</source>
        <translation>Cambió y no volvió.</translation>
    </message>
    <message>
        <source>Pass</source>
        <translation>Correcto</translation>
    </message>
    <message>
        <source>Skipped</source>
        <translation>Omitido</translation>
    </message>
    <message>
        <source>Crossed</source>
        <translation>Cruzado</translation>
    </message>
    <message>
        <source>Short</source>
        <translation>En corto</translation>
    </message>
    <message>
        <source>Inverted</source>
        <translation>Invertido</translation>
    </message>
    <message>
        <source>Chatter</source>
        <translation>Rebota</translation>
    </message>
    <message>
        <source>No change</source>
        <translation>Sin cambio</translation>
    </message>
    <message>
        <source>No return</source>
        <translation>Sin retorno</translation>
    </message>
    <message>
        <source>Out of tolerance</source>
        <translation>Fuera de tolerancia</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>Fallido</translation>
    </message>
    <message>
        <source>%1 read as %2</source>
        <translation>%1 se leyó como %2</translation>
    </message>
    <message>
        <source>It reads the opposite of the contact: invert the input, or rewire it.</source>
        <translation>Marca lo contrario que el contacto: invierta la entrada o corrija el cableado.</translation>
    </message>
    <message>
        <source>%1; tolerance ±%2.</source>
        <translation>%1; tolerancia ±%2.</translation>
    </message>
    <message>
        <source>Value %1, confirmed by the technician.</source>
        <translation>Valor %1, confirmado por el técnico.</translation>
    </message>
    <message>
        <source>Value %1.</source>
        <translation>Valor %1.</translation>
    </message>
    <message>
        <source>Also moved meanwhile: %1.</source>
        <translation>También se movieron entretanto: %1.</translation>
    </message>
    <message>
        <source>Ignored: %1.</source>
        <translation>Se ignoró: %1.</translation>
    </message>
    <message numerus="yes">
        <source>%n other contact(s) could not be watched.</source>
        <translation>
            <numerusform>No se pudo vigilar %n contacto más.</numerusform>
            <numerusform>No se pudieron vigilar %n contactos más.</numerusform>
        </translation>
    </message>
    <message>
        <source>It was tested on another board.</source>
        <translation>Se probó en otra tarjeta.</translation>
    </message>
    <message>
        <source>Changed since the test: %1.</source>
        <translation>Cambió desde la prueba: %1.</translation>
    </message>
    <message>
        <source>Untested</source>
        <translation>Sin probar</translation>
    </message>
    <message>
        <source>Out of date</source>
        <translation>Desactualizado</translation>
    </message>
    <message>
        <source>The result was: %1.</source>
        <translation>El resultado fue: %1.</translation>
    </message>
    <message>
        <source>Passed: %1 of %2</source>
        <translation>Correctos: %1 de %2</translation>
    </message>
    <message>
        <source>failed: %1</source>
        <translation>fallidos: %1</translation>
    </message>
    <message>
        <source>out of date: %1</source>
        <translation>desactualizados: %1</translation>
    </message>
    <message>
        <source>untested: %1</source>
        <translation>sin probar: %1</translation>
    </message>
    <message>
        <source>skipped: %1</source>
        <translation>omitidos: %1</translation>
    </message>
    <message>
        <source>%1 is damaged.</source>
        <translation>%1 está dañado.</translation>
    </message>
    <message>
        <source>%1 is not %2.</source>
        <translation>%1 no es %2.</translation>
    </message>
    <message>
        <source>%1 was written by a newer Puente: its version is %2, and this one reads %3.</source>
        <translation>%1 lo escribió un Puente más reciente: su versión es %2, y este lee la %3.</translation>
    </message>
    <message>
        <source>%1 cannot be written: the disk is full.</source>
        <translation>No se puede escribir %1: el disco está lleno.</translation>
    </message>
    <message>
        <source>%1 cannot be written: the disk is full, failing or removed.</source>
        <translation>No se puede escribir %1: el disco está lleno, falla o se retiró.</translation>
    </message>
    <message>
        <source>%1 is in use by another program.</source>
        <translation>Otro programa está usando %1.</translation>
    </message>
    <message>
        <source>%1 cannot be written: it or its folder is read-only, or gone.</source>
        <translation>No se puede escribir %1: el archivo o su carpeta es de solo lectura, o ya no existe.</translation>
    </message>
    <message>
        <source>%1 is open in another Puente window, on the computer %2. Close it there first. If there is no such window, delete %3.</source>
        <translation>%1 está abierto en otra ventana de Puente, en la computadora %2. Ciérrelo allí primero. Si no existe tal ventana, borre %3.</translation>
    </message>
    <message>
        <source>OK</source>
        <translation>Conforme</translation>
    </message>
    <message>
        <source>Drift</source>
        <translation>Difiere</translation>
    </message>
    <message>
        <source>Unreachable</source>
        <translation>Sin acceso</translation>
    </message>
    <message>
        <source>Profile</source>
        <translation>Perfil</translation>
    </message>
    <message>
        <source>that of the site&apos;s map</source>
        <translation>la del mapa del sitio</translation>
    </message>
    <message>
        <source>Point map</source>
        <translation>Mapa de puntos</translation>
    </message>
    <message>
        <source>for another register base</source>
        <translation>para otro registro base</translation>
    </message>
    <message>
        <source>for this one</source>
        <translation>para este</translation>
    </message>
    <message>
        <source>It answers at its addresses. Its other settings cannot be read while it runs.</source>
        <translation>Responde en sus direcciones. Sus demás ajustes no se pueden leer mientras funciona.</translation>
    </message>
    <message>
        <source>It answers. It has no profile, so no settings were compared.</source>
        <translation>Responde. No tiene perfil, así que no se comparó ningún ajuste.</translation>
    </message>
    <message>
        <source>Another kind of board answers there. Check the port, the slave ID and the profile.</source>
        <translation>Allí responde otro tipo de tarjeta. Revise el puerto, el ID de esclavo y el perfil.</translation>
    </message>
    <message>
        <source>Its slave ID is set by DIP switches. &quot;puentectl config set slave_id=%1&quot; shows their positions.</source>
        <translation>Su ID de esclavo se fija con microinterruptores DIP. &quot;puentectl config set slave_id=%1&quot; muestra sus posiciones.</translation>
    </message>
    <message>
        <source>slave ID %1</source>
        <translation>el ID de esclavo %1</translation>
    </message>
    <message>
        <source>link address %1</source>
        <translation>la dirección de enlace %1</translation>
    </message>
    <message>
        <source>Duplicate address: %1 and %2 both have %3 on %4.</source>
        <translation>Dirección duplicada: %1 y %2 tienen %3 en %4.</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>Evento</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Ajustes</translation>
    </message>
    <message>
        <source>Command</source>
        <translation>Mando</translation>
    </message>
    <message>
        <source>Acknowledgement</source>
        <translation>Reconocimiento</translation>
    </message>
    <message>
        <source>Checkout</source>
        <translation>Pruebas</translation>
    </message>
    <message>
        <source>Link test</source>
        <translation>Prueba de enlace</translation>
    </message>
    <message>
        <source>Who</source>
        <translation>Quién</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Tipo</translation>
    </message>
    <message>
        <source>Message</source>
        <translation>Mensaje</translation>
    </message>
    <message>
        <source>a Puente journal</source>
        <translation>una bitácora de Puente</translation>
    </message>
    <message>
        <source>%1 cannot be set aside: its folder may be read-only.</source>
        <translation>No se puede apartar %1: puede que su carpeta sea de solo lectura.</translation>
    </message>
    <message>
        <source>Link test, %1: %2</source>
        <translation>Prueba de enlace, %1: %2</translation>
    </message>
    <message>
        <source>Renamed from %1</source>
        <translation>Antes se llamaba %1</translation>
    </message>
    <message>
        <source>Found with other settings than the last recorded (%1)</source>
        <translation>Se encontró con ajustes distintos de los últimos registrados (%1)</translation>
    </message>
    <message>
        <source>Settings as first read (%1)</source>
        <translation>Ajustes en la primera lectura (%1)</translation>
    </message>
    <message>
        <source>Settings before this change: %1</source>
        <translation>Ajustes antes de este cambio: %1</translation>
    </message>
    <message>
        <source>Change failed: %1.</source>
        <translation>Cambio fallido: %1.</translation>
    </message>
    <message>
        <source>Written and partly verified: %1</source>
        <translation>Escrito y verificado en parte: %1</translation>
    </message>
    <message>
        <source>Written and verified: %1</source>
        <translation>Escrito y verificado: %1</translation>
    </message>
    <message>
        <source>Wait for the last value to be read.</source>
        <translation>Espere a que se lea el último valor.</translation>
    </message>
    <message>
        <source>The board does not answer, so nothing is known about this point.</source>
        <translation>La tarjeta no responde, así que no se sabe nada de este punto.</translation>
    </message>
    <message>
        <source>Leave every contact at rest…</source>
        <translation>Deje todos los contactos en reposo…</translation>
    </message>
    <message>
        <source>It changed. Now let it return.</source>
        <translation>Cambió. Ahora déjelo volver.</translation>
    </message>
    <message>
        <source>It returned. Watching for a bounce…</source>
        <translation>Volvió. Vigilando por si rebota…</translation>
    </message>
    <message>
        <source>Hold the value while it is read…</source>
        <translation>Mantenga el valor mientras se lee…</translation>
    </message>
    <message>
        <source>Inject a value, type it, and press Enter.</source>
        <translation>Inyecte un valor, escríbalo y presione Enter.</translation>
    </message>
    <message>
        <source>%1. Inject another, or press Enter again to judge.</source>
        <translation>%1. Inyecte otro, o presione Enter de nuevo para evaluar.</translation>
    </message>
    <message>
        <source>Is this the text that the device should have?</source>
        <translation>¿Es este el texto que debe tener el dispositivo?</translation>
    </message>
    <message>
        <source>The device took %1. Did the equipment do what it should?</source>
        <translation>El dispositivo aceptó %1. ¿Hizo el equipo lo que debía?</translation>
    </message>
    <message>
        <source>Send a command, and watch the equipment.</source>
        <translation>Envíe un mando y observe el equipo.</translation>
    </message>
    <message>
        <source>Another point has moved: %1.</source>
        <translation>Se movió otro punto: %1.</translation>
    </message>
    <message>
        <source>Cleared: %1</source>
        <translation>Normalizada: %1</translation>
    </message>
    <message>
        <source>The board&apos;s settings were taken into the site</source>
        <translation>El sitio adoptó los ajustes de la tarjeta</translation>
    </message>
    <message>
        <source>Confirmed by the user: %1</source>
        <translation>Confirmado por el usuario: %1</translation>
    </message>
    <message>
        <source>%1, serial number %2</source>
        <translation>%1, número de serie %2</translation>
    </message>
    <message>
        <source>Virtual</source>
        <translation>Virtual</translation>
    </message>
    <message>
        <source>This board was simulated. No real equipment was tested.</source>
        <translation>Esta tarjeta era simulada. No se probó ningún equipo real.</translation>
    </message>
    <message>
        <source>Connection</source>
        <translation>Conexión</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Resultado</translation>
    </message>
    <message>
        <source>Settings as read back</source>
        <translation>Ajustes releídos de la tarjeta</translation>
    </message>
    <message>
        <source>They have never been read.</source>
        <translation>Nunca se han leído.</translation>
    </message>
    <message>
        <source>Settings, not read back</source>
        <translation>Ajustes, sin releer</translation>
    </message>
    <message>
        <source>These are the site file&apos;s. An original gateway cannot be asked while it runs.</source>
        <translation>Son los del archivo de sitio. A una pasarela original no se le pueden pedir mientras funciona.</translation>
    </message>
    <message>
        <source>These are the last in the journal, from %1.</source>
        <translation>Son los últimos de la bitácora, del %1.</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Medición</translation>
    </message>
    <message>
        <source>Median</source>
        <translation>Mediana</translation>
    </message>
    <message>
        <source>Slowest</source>
        <translation>Más lenta</translation>
    </message>
    <message>
        <source>slave %1</source>
        <translation>esclavo %1</translation>
    </message>
    <message>
        <source>link %1</source>
        <translation>enlace %1</translation>
    </message>
    <message>
        <source>IEC 104 server</source>
        <translation>Servidor IEC 104</translation>
    </message>
    <message>
        <source>IEC 101 outstation</source>
        <translation>Estación remota IEC 101</translation>
    </message>
    <message>
        <source>Modbus device</source>
        <translation>Dispositivo Modbus</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Página %1 de %2</translation>
    </message>
    <message>
        <source>%1 (continued)</source>
        <translation>%1 (continuación)</translation>
    </message>
    <message>
        <source>Signatures</source>
        <translation>Firmas</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Fecha</translation>
    </message>
    <message>
        <source>Tested by</source>
        <translation>Probado por</translation>
    </message>
    <message>
        <source>Witnessed by</source>
        <translation>Presenciado por</translation>
    </message>
    <message>
        <source>Accepted for SCADA by</source>
        <translation>Aceptado para SCADA por</translation>
    </message>
    <message>
        <source>Points that failed: %1.</source>
        <translation>Puntos fallidos: %1.</translation>
    </message>
    <message>
        <source>Points not tested: %1.</source>
        <translation>Puntos sin probar: %1.</translation>
    </message>
    <message>
        <source>Boards that differ from the site file: %1.</source>
        <translation>Tarjetas que difieren del archivo de sitio: %1.</translation>
    </message>
    <message>
        <source>Boards that do not answer: %1.</source>
        <translation>Tarjetas que no responden: %1.</translation>
    </message>
    <message>
        <source>Boards</source>
        <translation>Tarjetas</translation>
    </message>
    <message>
        <source>%1 (virtual)</source>
        <translation>%1 (virtual)</translation>
    </message>
    <message>
        <source>Commissioning report: %1</source>
        <translation>Informe de puesta en servicio: %1</translation>
    </message>
    <message>
        <source>Made on %1 (%2) by %3, with Puente %4</source>
        <translation>Hecho el %1 (%2) por %3, con Puente %4</translation>
    </message>
    <message numerus="yes">
        <source>This report has %n virtual board(s). Simulated results prove nothing about real equipment.</source>
        <translation>
            <numerusform>Este informe incluye %n tarjeta virtual. Los resultados simulados no prueban nada sobre equipos reales.</numerusform>
            <numerusform>Este informe incluye %n tarjetas virtuales. Los resultados simulados no prueban nada sobre equipos reales.</numerusform>
        </translation>
    </message>
    <message>
        <source>The folder %1 cannot be made.</source>
        <translation>No se puede crear la carpeta %1.</translation>
    </message>
    <message>
        <source>report</source>
        <translation>informe</translation>
    </message>
    <message>
        <source>journal</source>
        <translation>bitácora</translation>
    </message>
    <message>
        <source>a Puente recording</source>
        <translation>una grabación de Puente</translation>
    </message>
    <message>
        <source>%1 holds no values.</source>
        <translation>%1 no contiene valores.</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>Páginas</translation>
    </message>
    <message>
        <source>The journal has no such entries.</source>
        <translation>La bitácora no tiene tales entradas.</translation>
    </message>
    <message>
        <source>Nothing was written: the board has an access key. Give it with --key-file, or in PUENTE_KEY.</source>
        <translation>No se escribió nada: la tarjeta tiene clave de acceso. Indíquela con --key-file o en PUENTE_KEY.</translation>
    </message>
    <message>
        <source>Access key:</source>
        <translation>Clave de acceso:</translation>
    </message>
    <message>
        <source>New access key:</source>
        <translation>Nueva clave de acceso:</translation>
    </message>
    <message>
        <source>The key again:</source>
        <translation>Repita la clave:</translation>
    </message>
    <message>
        <source>New relay password:</source>
        <translation>Nueva contraseña del relé:</translation>
    </message>
    <message>
        <source>Set, change or remove a board&apos;s access key</source>
        <translation>Poner, cambiar o quitar la clave de acceso de una tarjeta</translation>
    </message>
    <message>
        <source>Leave the board without a key</source>
        <translation>Dejar la tarjeta sin clave</translation>
    </message>
    <message>
        <source>It takes a change of settings only with its access key.</source>
        <translation>Solo acepta un cambio de ajustes con su clave de acceso.</translation>
    </message>
    <message>
        <source>Give --new-key-file or --remove, not both.</source>
        <translation>Indique --new-key-file o --remove, no ambos.</translation>
    </message>
    <message>
        <source>The relay&apos;s password must be one to four digits.</source>
        <translation>La contraseña del relé debe tener de uno a cuatro dígitos.</translation>
    </message>
    <message>
        <source>An access key needs at least %1 characters. Several words make a good one.</source>
        <translation>Una clave de acceso necesita al menos %1 caracteres. Varias palabras forman una buena.</translation>
    </message>
    <message>
        <source>The relay&apos;s password is a secret, and is kept only on the card. Remove it here, and set it in Settings or with &quot;puentectl config set&quot;.</source>
        <translation>La contraseña del relé es secreta y solo se guarda en la tarjeta. Quítela de aquí y póngala en Ajustes o con &quot;puentectl config set&quot;.</translation>
    </message>
    <message>
        <source>Not configured: the board keeps its old settings, as slave %1 at %2. %3</source>
        <translation>No configurada: la tarjeta conserva sus ajustes anteriores, como esclavo %1 a %2. %3</translation>
    </message>
    <message>
        <source>Not configured: that is not this board&apos;s access key.</source>
        <translation>No configurada: esa no es la clave de acceso de esta tarjeta.</translation>
    </message>
    <message>
        <source>Not verified: the board took the change, but not that of its access key.</source>
        <translation>Sin verificar: la tarjeta aceptó el cambio, pero no el de su clave de acceso.</translation>
    </message>
    <message>
        <source>not shown</source>
        <translation>no se muestra</translation>
    </message>
    <message>
        <source>a new one</source>
        <translation>una nueva</translation>
    </message>
    <message>
        <source>none</source>
        <translation>ninguna</translation>
    </message>
    <message>
        <source>Relay password</source>
        <translation>Contraseña del relé</translation>
    </message>
    <message>
        <source>Access key</source>
        <translation>Clave de acceso</translation>
    </message>
    <message>
        <source>Keep the key safe: Puente does not store it, and a lost one can be cleared only at the board.</source>
        <translation>Guarde bien la clave: Puente no la almacena, y una clave perdida solo se borra en la propia tarjeta.</translation>
    </message>
    <message>
        <source>The board has no key yet, so this secret crosses the line unprotected. Use a direct cable.</source>
        <translation>La tarjeta aún no tiene clave, así que este secreto cruza la línea sin protección. Use un cable directo.</translation>
    </message>
    <message>
        <source>Kind of board</source>
        <translation>Tipo de tarjeta</translation>
    </message>
    <message>
        <source>From then on, any master on this line can command the equipment.</source>
        <translation>A partir de entonces, cualquier maestro de esta línea podrá enviar mandos al equipo.</translation>
    </message>
    <message>
        <source>Entries were lost here, with a damaged journal. Earlier passes are out of date.</source>
        <translation>Aquí se perdieron entradas, por una bitácora dañada. Los resultados correctos anteriores quedan desactualizados.</translation>
    </message>
    <message>
        <source>Results that are out of date: %1.</source>
        <translation>Resultados desactualizados: %1.</translation>
    </message>
    <message>
        <source>Points skipped: %1.</source>
        <translation>Puntos omitidos: %1.</translation>
    </message>
    <message>
        <source>Hold the key reset (5 s)</source>
        <translation>Borrar la clave (5 s)</translation>
    </message>
    <message>
        <source>the disk is full</source>
        <translation>el disco está lleno</translation>
    </message>
    <message>
        <source>(It had failed: %1.)</source>
        <translation>(Había fallado: %1.)</translation>
    </message>
    <message>
        <source>It was tested at another address.</source>
        <translation>Se probó en otra dirección.</translation>
    </message>
    <message>
        <source>A later result may have been lost with a damaged journal.</source>
        <translation>Puede haberse perdido un resultado posterior por una bitácora dañada.</translation>
    </message>
    <message>
        <source>%1 (secret bytes are shown as zeros)</source>
        <translation>%1 (los bytes secretos se muestran como ceros)</translation>
    </message>
    <message>
        <source>It was %1 before the test, and stays as it is now unless you set it back.</source>
        <translation>Antes de la prueba estaba en %1, y se queda como está ahora si no lo restablece.</translation>
    </message>
    <message>
        <source>NAME</source>
        <translation>NOMBRE</translation>
    </message>
    <message>
        <source>SYNOPSIS</source>
        <translation>SINOPSIS</translation>
    </message>
    <message>
        <source>COMMANDS</source>
        <translation>COMANDOS</translation>
    </message>
    <message>
        <source>EXIT STATUS</source>
        <translation>ESTADO DE SALIDA</translation>
    </message>
    <message>
        <source>0: done. 1: refused, not verified, some points bad, or differences found. 2: bad usage or a bad file. 3: the port or the board does not answer.</source>
        <translation>0: hecho. 1: rechazado, sin verificar, algunos puntos malos o diferencias encontradas. 2: uso o archivo incorrecto. 3: el puerto o la tarjeta no responde.</translation>
    </message>
    <message>
        <source>SEE ALSO</source>
        <translation>VÉASE TAMBIÉN</translation>
    </message>
    <message>
        <source>Print the manual page</source>
        <translation>Imprimir la página de manual</translation>
    </message>
    <message>
        <source>Print the completions for Bash</source>
        <translation>Imprimir el autocompletado para Bash</translation>
    </message>
    <message>
        <source>Not configured: the board&apos;s access key was set or cleared meanwhile. Try again.</source>
        <translation>No configurada: la clave de acceso de la tarjeta se puso o se borró entretanto. Inténtelo de nuevo.</translation>
    </message>
    <message>
        <source>This computer gives no pseudo-terminal. Use a port such as raw://127.0.0.1:10001.</source>
        <translation>Esta computadora no ofrece pseudoterminales. Use un puerto como raw://127.0.0.1:10001.</translation>
    </message>
    <message>
        <source>The adapter that was %1 is now %2, and Puente has followed it.</source>
        <translation>El adaptador que era %1 ahora es %2, y Puente lo ha seguido.</translation>
    </message>
    <message>
        <source>%1 has stopped working. Check that the adapter is plugged in, and that no other program is using it.</source>
        <translation>%1 dejó de funcionar. Compruebe que el adaptador está conectado y que ningún otro programa lo usa.</translation>
    </message>
    <message>
        <source>%1, serial number %2, with an access key</source>
        <translation>%1, número de serie %2, con clave de acceso</translation>
    </message>
    <message>
        <source>The card cannot check the password. A wrong one shows only when the relay refuses an edit, a trip or a close, so try an edit afterwards.</source>
        <translation>La tarjeta no puede comprobar la contraseña. Una incorrecta solo se nota cuando el relé rechaza una edición, un disparo o un cierre, así que pruebe después una edición.</translation>
    </message>
    <message>
        <source>its access key is gone</source>
        <translation>su clave de acceso ya no está</translation>
    </message>
    <message>
        <source>Board %1</source>
        <translation>Tarjeta %1</translation>
    </message>
    <message>
        <source>This board refuses all commands. To operate it, turn off &quot;%1&quot; (%2) in its settings.</source>
        <translation>Esta tarjeta rechaza todos los mandos. Para accionarla, desactive &quot;%1&quot; (%2) en sus ajustes.</translation>
    </message>
    <message>
        <source>Received</source>
        <translation>Recibida</translation>
    </message>
    <message>
        <source>Press to make this connection read-only again. It becomes so by itself after %1 minutes with no command.</source>
        <translation>Presione para que esta conexión vuelva a ser de solo lectura. Vuelve por sí sola tras %1 minutos sin ningún mando.</translation>
    </message>
    <message>
        <source>Your name, for the journal and the report:</source>
        <translation>Su nombre, para la bitácora y el informe:</translation>
    </message>
    <message>
        <source>The name that the journal and the report give</source>
        <translation>El nombre que figura en la bitácora y en el informe</translation>
    </message>
    <message>
        <source>By: %1</source>
        <translation>Por: %1</translation>
    </message>
    <message>
        <source>This connection has become read-only. Cancel, and choose Enable control again.</source>
        <translation>Esta conexión pasó a ser de solo lectura. Cancele, y elija de nuevo Habilitar mando.</translation>
    </message>
    <message>
        <source>Flags</source>
        <translation>Indicadores</translation>
    </message>
    <message>
        <source>Has a key</source>
        <translation>Tiene clave</translation>
    </message>
    <message>
        <source>The outstation is an original gateway: refuse a select or a pulse</source>
        <translation>La estación remota es una pasarela original: rechazar una selección o un pulso</translation>
    </message>
    <message>
        <source>The output could not be written: %1.</source>
        <translation>No se pudo escribir la salida: %1.</translation>
    </message>
    <message>
        <source>Event: %1</source>
        <translation>Evento: %1</translation>
    </message>
    <message>
        <source>%1 cannot be used: its path is longer than %2 bytes. Move it to a folder with a shorter path.</source>
        <translation>No se puede usar %1: su ruta tiene más de %2 bytes. Muévalo a una carpeta con una ruta más corta.</translation>
    </message>
    <message>
        <source>IOA %1, type %2, %3</source>
        <translation>IOA %1, tipo %2, %3</translation>
    </message>
    <message>
        <source>An original gateway has no select and no pulse. It may operate on a select, and leave a pulse on.</source>
        <translation>Una pasarela original no tiene selección ni pulso. Puede operar con una selección, y dejar un pulso activado.</translation>
    </message>
    <message>
        <source>not decoded: %1</source>
        <translation>sin decodificar: %1</translation>
    </message>
    <message>
        <source>unknown type or length</source>
        <translation>tipo o longitud desconocidos</translation>
    </message>
    <message>
        <source>It has answered another master, with originator address %1.</source>
        <translation>Ha respondido a otro maestro, con dirección de originador %1.</translation>
    </message>
    <message>
        <source>general</source>
        <translation>general</translation>
    </message>
    <message>
        <source>earth</source>
        <translation>tierra</translation>
    </message>
    <message>
        <source>reverse</source>
        <translation>dirección inversa</translation>
    </message>
    <message>
        <source>start: %1</source>
        <translation>arranque: %1</translation>
    </message>
    <message>
        <source>trip: %1</source>
        <translation>disparo: %1</translation>
    </message>
    <message>
        <source>on: %1; changed: %2</source>
        <translation>activos: %1; cambiaron: %2</translation>
    </message>
    <message>
        <source>%1, but SCADA gets %2</source>
        <translation>%1, pero el SCADA recibe %2</translation>
    </message>
    <message>
        <source>older events are still coming in</source>
        <translation>aún están llegando eventos anteriores</translation>
    </message>
    <message>
        <source>%1 on the same line is an original alarm board. It could take part of this change for its own config frame. Disconnect it first.</source>
        <translation>%1, en la misma línea, es una tarjeta de alarmas original. Podría tomar parte de este cambio por su propia trama de configuración. Desconéctela primero.</translation>
    </message>
    <message>
        <source>cancelled</source>
        <translation>cancelado</translation>
    </message>
    <message>
        <source>Alarms and events that were lost here, because the journal could not be saved: %1.</source>
        <translation>Alarmas y eventos que se perdieron aquí, porque no se pudo guardar la bitácora: %1.</translation>
    </message>
    <message>
        <source>An original alarm board can fall silent after one stray byte. If there is one, turn it off and on.</source>
        <translation>Una tarjeta de alarmas original puede dejar de responder tras un solo byte suelto. Si hay una, apáguela y enciéndala.</translation>
    </message>
    <message>
        <source>Some replies on %1 come twice. Puente ignores the copies, and polls more slowly. Look for a radio or a repeater that repeats frames, or for two boards with one address.</source>
        <translation>Algunas respuestas en %1 llegan dos veces. Puente ignora las copias y sondea más despacio. Busque una radio o un repetidor que repita tramas, o dos tarjetas con la misma dirección.</translation>
    </message>
    <message>
        <source>a formula that gives %1. Correct it in a spreadsheet</source>
        <translation>una fórmula que da %1. Corríjala en una hoja de cálculo</translation>
    </message>
    <message>
        <source>it has more than %1 columns.</source>
        <translation>tiene más de %1 columnas.</translation>
    </message>
    <message>
        <source>it has too many rows: a map holds at most %1 points.</source>
        <translation>tiene demasiadas filas: un mapa admite como máximo %1 puntos.</translation>
    </message>
    <message>
        <source>it has more than %1 cells. Delete the columns that are not needed.</source>
        <translation>tiene más de %1 celdas. Elimine las columnas que no hagan falta.</translation>
    </message>
    <message>
        <source>the workbook could not be built in the temporary folder %1. Free some space there.</source>
        <translation>no se pudo crear el libro en la carpeta temporal %1. Libere espacio en ella.</translation>
    </message>
    <message>
        <source>a uint16 above 32767 reaches SCADA as a negative normalized value. Use M_ME_NC_1, or int16 if it never gets that high</source>
        <translation>un uint16 mayor que 32767 llega al SCADA como un valor normalizado negativo. Use M_ME_NC_1, o int16 si nunca llega tan alto</translation>
    </message>
    <message>
        <source>Looking for an alarm board that is out of step</source>
        <translation>Buscando una tarjeta de alarmas desincronizada</translation>
    </message>
    <message>
        <source>Send it a stray byte</source>
        <translation>Enviarle un byte suelto</translation>
    </message>
    <message>
        <source>Protection, IOA %1</source>
        <translation>Protección, IOA %1</translation>
    </message>
    <message>
        <source>Nothing was sent.</source>
        <translation>No se envió nada.</translation>
    </message>
    <message>
        <source>It was sent and not confirmed, so it may or may not have been carried out. Check the equipment before repeating it.</source>
        <translation>Se envió y no se confirmó, así que puede haberse ejecutado o no. Revise el equipo antes de repetirlo.</translation>
    </message>
    <message>
        <source>Choose a port.</source>
        <translation>Elija un puerto.</translation>
    </message>
    <message>
        <source>This map has only IEC addresses. Choose &quot;%1&quot;.</source>
        <translation>Este mapa solo tiene direcciones IEC. Elija &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>Choose the kind of board, since it cannot be asked.</source>
        <translation>Elija el tipo de tarjeta, ya que no se le puede preguntar.</translation>
    </message>
    <message>
        <source>Exported the link test to %1</source>
        <translation>Prueba de enlace exportada a %1</translation>
    </message>
    <message>
        <source>Not changed. %1: %2</source>
        <translation>No se cambió. %1: %2</translation>
    </message>
    <message>
        <source>The board must answer before it can be written.</source>
        <translation>La tarjeta debe responder para poder escribir en ella.</translation>
    </message>
    <message>
        <source>The new journal has what could be read of the damaged one, which is kept as %1.</source>
        <translation>La nueva bitácora tiene lo que se pudo leer de la dañada, que se conserva como %1.</translation>
    </message>
    <message>
        <source>%1 cannot be reached: it did not take the connection within %2 ms. Check the address and the network cable.</source>
        <translation>No se llega a %1: no aceptó la conexión en %2 ms. Revise la dirección y el cable de red.</translation>
    </message>
    <message>
        <source>It tells its settings only in its dialogue, and forgets them at a power cut: save the site to keep them. Each analog point takes 16 IOAs.</source>
        <translation>Solo muestra sus ajustes en su diálogo, y los olvida si se corta la alimentación: guarde el sitio para conservarlos. Cada punto analógico ocupa 16 IOA.</translation>
    </message>
    <message>
        <source>Its slave ID is set by DIP switches, shown as they are now. Enter a new ID, and the review shows how to set them.</source>
        <translation>Su ID de esclavo se fija con microinterruptores DIP, dibujados como están ahora. Escriba otro ID, y la revisión muestra cómo ponerlos.</translation>
    </message>
    <message>
        <source>Add --no-journal to go on without a record.</source>
        <translation>Añada --no-journal para seguir sin dejar constancia.</translation>
    </message>
    <message>
        <source>Run %1</source>
        <translation>Medición %1</translation>
    </message>
    <message>
        <source>Soak</source>
        <translation>Prueba larga</translation>
    </message>
    <message>
        <source>Only listening on %1</source>
        <translation>Solo se escucha en %1</translation>
    </message>
    <message>
        <source>Stopped listening on %1</source>
        <translation>Se dejó de escuchar en %1</translation>
    </message>
    <message>
        <source>Change the connection of one of them, or remove it.</source>
        <translation>Cambie la conexión de una de ellas, o quítela.</translation>
    </message>
    <message>
        <source>%1 already has %2 on that port.</source>
        <translation>%1 ya tiene %2 en ese puerto.</translation>
    </message>
    <message>
        <source>This is an original alarm board, which could take the IEC frames of %1 for its config frame. Put it on another port. Until then, Puente sends no IEC frame on this one.</source>
        <translation>Es una tarjeta de alarmas original, que podría tomar las tramas IEC de %1 por su trama de configuración. Póngala en otro puerto. Hasta entonces, Puente no envía ninguna trama IEC por este.</translation>
    </message>
    <message>
        <source>Nothing was written: %1</source>
        <translation>No se escribió nada: %1</translation>
    </message>
    <message>
        <source>an earlier change is not confirmed yet; wait 10 s</source>
        <translation>un cambio anterior aún no está confirmado; espere 10 s</translation>
    </message>
    <message>
        <source>%1 and %2 are the same port, and the site has both. Give all the boards on it the same one, or open the site again.</source>
        <translation>%1 y %2 son el mismo puerto, y el sitio tiene los dos. Dé el mismo a todas sus tarjetas, o vuelva a abrir el sitio.</translation>
    </message>
    <message>
        <source>Confirmed by the user: no original alarm board is connected to %1</source>
        <translation>Confirmado por el usuario: no hay ninguna tarjeta de alarmas original conectada a %1</translation>
    </message>
    <message>
        <source>The reply from slave %1 may have been meant for another master.</source>
        <translation>La respuesta del esclavo %1 puede haber sido para otro maestro.</translation>
    </message>
    <message>
        <source>%1 on that port may be an original alarm board, which could take IEC frames for its config frame. Puente sends none until it has answered as something else.</source>
        <translation>%1, en ese puerto, puede ser una tarjeta de alarmas original, que podría tomar tramas IEC por su trama de configuración. Puente no envía ninguna hasta que responda como otra cosa.</translation>
    </message>
    <message>
        <source>Check the cable first. Puente will send IEC frames on it, and such a board could store part of one as its slave ID and register base.</source>
        <translation>Revise primero el cable. Puente enviará tramas IEC por él, y una de esas tarjetas podría guardar parte de una como su ID de esclavo y su registro base.</translation>
    </message>
    <message>
        <source>Only listening</source>
        <translation>Solo escuchando</translation>
    </message>
    <message>
        <source>Only this board</source>
        <translation>Solo esta tarjeta</translation>
    </message>
    <message>
        <source>Save a board&apos;s settings to a file</source>
        <translation>Guardar los ajustes de una tarjeta en un archivo</translation>
    </message>
    <message>
        <source>Give a board its factory settings: preview, write, read back</source>
        <translation>Dar a una tarjeta sus ajustes de fábrica: vista previa, escritura y relectura</translation>
    </message>
    <message>
        <source>Plan a site&apos;s boards from a spreadsheet</source>
        <translation>Planificar las tarjetas de un sitio desde una hoja de cálculo</translation>
    </message>
    <message>
        <source>The planned board</source>
        <translation>La tarjeta planificada</translation>
    </message>
    <message>
        <source>%1 is not a planned board. To correct its settings, use &quot;site apply&quot;.</source>
        <translation>%1 no es una tarjeta planificada. Para corregir sus ajustes, use &quot;site apply&quot;.</translation>
    </message>
    <message>
        <source>%1 has no profile, so there is nothing to write. Remove &quot;planned&quot; from it, or commission it in the window.</source>
        <translation>%1 no tiene perfil, así que no hay nada que escribir. Quítele &quot;planned&quot;, o póngala en servicio en la ventana.</translation>
    </message>
    <message numerus="yes">
        <source>Planned %n board(s) in %1.</source>
        <translation>
            <numerusform>Se planificó %n tarjeta en %1.</numerusform>
            <numerusform>Se planificaron %n tarjetas en %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 is configured, but the site still has it as planned. %2</source>
        <translation>%1 está configurada, pero el sitio todavía la tiene como planificada. %2</translation>
    </message>
    <message>
        <source>--line takes NAME=PORT, such as &quot;Bus A=COM3&quot;, not &quot;%1&quot;.</source>
        <translation>--line lleva NOMBRE=PUERTO, como &quot;Bus A=COM3&quot;, no &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>The site has no board &quot;%1&quot;. It has: %2.</source>
        <translation>El sitio no tiene la tarjeta &quot;%1&quot;. Tiene: %2.</translation>
    </message>
    <message>
        <source>Input %1</source>
        <translation>Entrada %1</translation>
    </message>
    <message>
        <source>Analog input %1</source>
        <translation>Entrada analógica %1</translation>
    </message>
    <message>
        <source>terminal %1</source>
        <translation>borne %1</translation>
    </message>
    <message>
        <source>a state is a whole number with its text, such as &quot;1&quot;: &quot;Closed&quot;</source>
        <translation>un estado es un número entero con su texto, como &quot;1&quot;: &quot;Cerrado&quot;</translation>
    </message>
    <message>
        <source>a raw value is a number, such as -32768 or 65535</source>
        <translation>un valor bruto es un número, como -32768 o 65535</translation>
    </message>
    <message>
        <source>this has no effect in a version 1 map. To use it, set &quot;version&quot; to 2</source>
        <translation>esto no tiene efecto en un mapa de versión 1. Para usarlo, ponga &quot;version&quot; en 2</translation>
    </message>
    <message>
        <source>a board&apos;s settings</source>
        <translation>un archivo de ajustes de una tarjeta</translation>
    </message>
    <message>
        <source>The breaker opened, with no command from Puente</source>
        <translation>El interruptor se abrió sin ningún mando de Puente</translation>
    </message>
    <message>
        <source>%1 has no port yet. Choose it when you are on site.</source>
        <translation>%1 todavía no tiene puerto. Elíjalo cuando esté en el sitio.</translation>
    </message>
    <message>
        <source>A board answers at the address of %1 already: %2.</source>
        <translation>Ya responde una tarjeta en la dirección de %1: %2.</translation>
    </message>
    <message>
        <source>A new board is on %1: %2.</source>
        <translation>Hay una tarjeta nueva en %1: %2.</translation>
    </message>
    <message>
        <source>A new board is on %1, where none of its kind is planned: %2.</source>
        <translation>Hay una tarjeta nueva en %1, donde no hay ninguna planificada de su tipo: %2.</translation>
    </message>
    <message>
        <source>Plug a new board into %1. %2 is next.</source>
        <translation>Conecte una tarjeta nueva a %1. Sigue %2.</translation>
    </message>
    <message>
        <source>Change the contact, then let it return.</source>
        <translation>Cambie el estado del contacto y déjelo volver.</translation>
    </message>
    <message>
        <source>Paused: it is not polled</source>
        <translation>En pausa: no se consulta</translation>
    </message>
    <message>
        <source>Polled again</source>
        <translation>Se vuelve a consultar</translation>
    </message>
    <message>
        <source>paused</source>
        <translation>en pausa</translation>
    </message>
    <message>
        <source>Planned</source>
        <translation>Planificada</translation>
    </message>
    <message>
        <source>Found</source>
        <translation>Encontrada</translation>
    </message>
    <message>
        <source>Configured</source>
        <translation>Configurada</translation>
    </message>
    <message>
        <source>Proved</source>
        <translation>Probada</translation>
    </message>
    <message numerus="yes">
        <source>Prove %n point(s).</source>
        <translation>
            <numerusform>Pruebe %n punto.</numerusform>
            <numerusform>Pruebe %n puntos.</numerusform>
        </translation>
    </message>
    <message>
        <source>Commission it.</source>
        <translation>Póngala en servicio.</translation>
    </message>
    <message>
        <source>Terminal</source>
        <translation>Terminal</translation>
    </message>
    <message>
        <source>Decimals shown</source>
        <translation>Decimales mostrados</translation>
    </message>
    <message>
        <source>State texts</source>
        <translation>Textos de estado</translation>
    </message>
    <message>
        <source>No value</source>
        <translation>Sin valor</translation>
    </message>
    <message>
        <source>Point identity</source>
        <translation>Identidad del punto</translation>
    </message>
    <message>
        <source>The two ends of each range must differ.</source>
        <translation>Los dos extremos de cada rango deben ser distintos.</translation>
    </message>
    <message>
        <source>The limits of %1 were converted to the new scale. On the board they are the same.</source>
        <translation>Los límites de %1 se convirtieron a la nueva escala. En la tarjeta son los mismos.</translation>
    </message>
    <message>
        <source>Single point</source>
        <translation>Punto simple</translation>
    </message>
    <message>
        <source>Double point</source>
        <translation>Punto doble</translation>
    </message>
    <message>
        <source>Step position</source>
        <translation>Posición de paso</translation>
    </message>
    <message>
        <source>32 bits</source>
        <translation>32 bits</translation>
    </message>
    <message>
        <source>Measured value</source>
        <translation>Valor medido</translation>
    </message>
    <message>
        <source>Counter</source>
        <translation>Contador</translation>
    </message>
    <message>
        <source>Single command</source>
        <translation>Mando simple</translation>
    </message>
    <message>
        <source>Double command</source>
        <translation>Mando doble</translation>
    </message>
    <message>
        <source>Step command</source>
        <translation>Mando de paso</translation>
    </message>
    <message>
        <source>Set point</source>
        <translation>Consigna</translation>
    </message>
    <message>
        <source>Command of 32 bits</source>
        <translation>Mando de 32 bits</translation>
    </message>
    <message>
        <source>normalized</source>
        <translation>normalizado</translation>
    </message>
    <message>
        <source>scaled</source>
        <translation>escalado</translation>
    </message>
    <message>
        <source>float</source>
        <translation>flotante</translation>
    </message>
    <message>
        <source>no quality</source>
        <translation>sin calidad</translation>
    </message>
    <message>
        <source>with date and time</source>
        <translation>con fecha y hora</translation>
    </message>
    <message>
        <source>with minutes</source>
        <translation>con minutos</translation>
    </message>
    <message>
        <source>%1, %2 bits</source>
        <translation>%1, %2 bits</translation>
    </message>
    <message>
        <source>Signed</source>
        <translation>Con signo</translation>
    </message>
    <message>
        <source>Unsigned</source>
        <translation>Sin signo</translation>
    </message>
    <message>
        <source>Float</source>
        <translation>Flotante</translation>
    </message>
    <message>
        <source>Read</source>
        <translation>Lectura</translation>
    </message>
    <message>
        <source>Write only</source>
        <translation>Solo escritura</translation>
    </message>
    <message>
        <source>Read and write</source>
        <translation>Lectura y escritura</translation>
    </message>
    <message>
        <source>Coil</source>
        <translation>Bobina</translation>
    </message>
    <message>
        <source>Discrete input</source>
        <translation>Entrada discreta</translation>
    </message>
    <message>
        <source>Holding register</source>
        <translation>Registro de retención</translation>
    </message>
    <message>
        <source>Input register</source>
        <translation>Registro de entrada</translation>
    </message>
    <message>
        <source>On or off</source>
        <translation>Activo o inactivo</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Texto</translation>
    </message>
    <message>
        <source>High word first</source>
        <translation>Palabra alta primero</translation>
    </message>
    <message>
        <source>Low word first</source>
        <translation>Palabra baja primero</translation>
    </message>
    <message>
        <source>Bytes swapped</source>
        <translation>Bytes intercambiados</translation>
    </message>
    <message>
        <source>Low word first, bytes swapped</source>
        <translation>Palabra baja primero, bytes intercambiados</translation>
    </message>
    <message>
        <source>Low</source>
        <comment>severity</comment>
        <translation>Baja</translation>
    </message>
    <message>
        <source>Medium</source>
        <comment>severity</comment>
        <translation>Media</translation>
    </message>
    <message>
        <source>High</source>
        <comment>severity</comment>
        <translation>Alta</translation>
    </message>
    <message>
        <source>Critical</source>
        <comment>severity</comment>
        <translation>Crítica</translation>
    </message>
    <message>
        <source>Slave %1 on %2 does not answer. Check the slave ID, and that it speaks Modbus TCP.</source>
        <translation>El esclavo %1 en %2 no responde. Revise el ID de esclavo, y que hable Modbus TCP.</translation>
    </message>
    <message>
        <source>the gateway cannot serve %1 cyclically, or in that group. Clear those</source>
        <translation>la pasarela no puede servir %1 cíclicamente, o en ese grupo. Borre eso</translation>
    </message>
    <message>
        <source>the gateway cannot serve %1 from type %2 in table %3.</source>
        <translation>la pasarela no puede servir %1 desde el tipo %2 en la tabla %3.</translation>
    </message>
    <message>
        <source>Choose %1</source>
        <translation>Elija %1</translation>
    </message>
    <message>
        <source>No IEC type fits: change the point, or clear its IOA</source>
        <translation>Ningún tipo IEC sirve: cambie el punto o borre su IOA</translation>
    </message>
    <message>
        <source>a gateway needs its Modbus address too. Give it one, or clear its IOA</source>
        <translation>una pasarela necesita también su dirección Modbus. Dele una, o borre su IOA</translation>
    </message>
    <message>
        <source>an RTU&apos;s slave ID must be from 1 to 247</source>
        <translation>el ID de esclavo de una RTU debe estar entre 1 y 247</translation>
    </message>
    <message>
        <source>only a bit that is read can be inverted</source>
        <translation>solo se puede invertir un bit que se lee</translation>
    </message>
    <message>
        <source>with an IOA size of %1, the last IOA is %2. Choose a lower one, or raise that setting</source>
        <translation>con un tamaño de IOA de %1, la última IOA es %2. Elija una menor, o aumente ese ajuste</translation>
    </message>
    <message>
        <source>a gateway holds at most %1 points. Clear the IOAs from here on</source>
        <translation>una pasarela admite como máximo %1 puntos. Borre las IOA a partir de aquí</translation>
    </message>
    <message>
        <source>the board cannot hold %1. Type a value from %2, or set the scale first</source>
        <translation>la tarjeta no admite %1. Escriba un valor de %2, o fije primero la escala</translation>
    </message>
    <message>
        <source>this inverts it only in Puente. For SCADA too, invert the input in Settings instead</source>
        <translation>esto solo lo invierte en Puente. Para el SCADA también, invierta la entrada en Ajustes</translation>
    </message>
    <message>
        <source>the device has no value for it (%1)</source>
        <translation>el dispositivo no tiene valor para este punto (%1)</translation>
    </message>
    <message>
        <source>Its point map cannot be read. %1</source>
        <translation>No se puede leer su mapa de puntos. %1</translation>
    </message>
    <message>
        <source>%1 has no port yet.</source>
        <translation>%1 todavía no tiene puerto.</translation>
    </message>
    <message>
        <source>Left out, because the original firmware lacks them: %1.</source>
        <translation>Se omiten, porque el firmware original no los tiene: %1.</translation>
    </message>
    <message>
        <source>It could not be read when this report was made.</source>
        <translation>No se pudo leer al hacer este informe.</translation>
    </message>
    <message>
        <source>It has not been commissioned.</source>
        <translation>No se ha puesto en servicio.</translation>
    </message>
    <message>
        <source>Input</source>
        <translation>Entrada</translation>
    </message>
    <message>
        <source>inverted</source>
        <translation>invertido</translation>
    </message>
    <message>
        <source>Boards that are only planned: %1.</source>
        <translation>Tarjetas solo planificadas: %1.</translation>
    </message>
    <message>
        <source>Connect one new board at a time.</source>
        <translation>Conecte una sola tarjeta nueva a la vez.</translation>
    </message>
    <message>
        <source>Each reply of slave %1 comes twice, so two boards may have that ID.</source>
        <translation>Cada respuesta del esclavo %1 llega dos veces, así que puede haber dos tarjetas con ese ID.</translation>
    </message>
    <message>
        <source>Another device answers as slave %1, which new boards have too. Unplug it while you commission.</source>
        <translation>Otro dispositivo responde como esclavo %1, que es el ID de las tarjetas nuevas. Desconéctelo durante la puesta en servicio.</translation>
    </message>
    <message>
        <source>The board that answers as slave %1 has been configured before, and may be in service. To use it, connect to it and give it its factory settings.</source>
        <translation>La tarjeta que responde como esclavo %1 ya fue configurada, y puede estar en servicio. Para usarla, conecte con ella y dele sus ajustes de fábrica.</translation>
    </message>
    <message>
        <source>%1 has slave ID %2, which new boards have too. Pause %1 and unplug it while you commission.</source>
        <translation>%1 tiene el ID de esclavo %2, igual que las tarjetas nuevas. Ponga %1 en pausa y desconéctela durante la puesta en servicio.</translation>
    </message>
    <message>
        <source>No new board answers on %1. Plug one in, and check its power and its cable.</source>
        <translation>No responde ninguna tarjeta nueva en %1. Conecte una, y revise su alimentación y su cable.</translation>
    </message>
    <message>
        <source>The board no longer answers. Nothing was changed.</source>
        <translation>La tarjeta ya no responde. No se cambió nada.</translation>
    </message>
    <message>
        <source>The plan of %1 has a problem. %2</source>
        <translation>El plan de %1 tiene un problema. %2</translation>
    </message>
    <message>
        <source>It answers as slave %1: give %2 that ID in the plan.</source>
        <translation>Responde como esclavo %1: dé ese ID a %2 en el plan.</translation>
    </message>
    <message>
        <source>%1: the map and the site&apos;s settings disagree. The map&apos;s value is written.</source>
        <translation>%1: el mapa y los ajustes del sitio no coinciden. Se escribe el valor del mapa.</translation>
    </message>
    <message>
        <source>it has headings, and no boards.</source>
        <translation>tiene encabezados, pero ninguna tarjeta.</translation>
    </message>
    <message>
        <source>another column holds this too</source>
        <translation>otra columna contiene lo mismo</translation>
    </message>
    <message>
        <source>no board has this setting. Did you mean &quot;%1&quot;?</source>
        <translation>ninguna tarjeta tiene este ajuste. ¿Quiso decir &quot;%1&quot;?</translation>
    </message>
    <message>
        <source>a password is kept only on its card. Delete this column</source>
        <translation>una contraseña solo se guarda en su tarjeta. Borre esta columna</translation>
    </message>
    <message>
        <source>this column is not used</source>
        <translation>esta columna no se usa</translation>
    </message>
    <message>
        <source>a formula with no result. Open the file in a spreadsheet, correct it, and save it</source>
        <translation>una fórmula sin resultado. Abra el archivo en una hoja de cálculo, corríjalo y guárdelo</translation>
    </message>
    <message>
        <source>Line %1</source>
        <translation>Línea %1</translation>
    </message>
    <message>
        <source>%1 keeps the port that it has in the site</source>
        <translation>%1 conserva el puerto que tiene en el sitio</translation>
    </message>
    <message>
        <source>an earlier row gives %1 the port %2</source>
        <translation>una fila anterior da a %1 el puerto %2</translation>
    </message>
    <message>
        <source>the firmware is puente or original</source>
        <translation>el firmware es puente u original</translation>
    </message>
    <message>
        <source>a list holds at most %1 boards.</source>
        <translation>una lista admite como máximo %1 tarjetas.</translation>
    </message>
    <message>
        <source>it has no row of headings. A list of boards needs the columns Name, Profile and Slave; Line, Port, Map and any settings key may follow.</source>
        <translation>no tiene fila de encabezados. Una lista de tarjetas necesita las columnas Nombre, Perfil y Esclavo; pueden seguir Línea, Puerto, Mapa y cualquier clave de ajuste.</translation>
    </message>
    <message>
        <source>%1 on that port is an original alarm board, which could take IEC frames for its config frame. So Puente sends none. Put the alarm board on another port.</source>
        <translation>%1, en ese puerto, es una tarjeta de alarmas original, que podría tomar las tramas IEC por su trama de configuración. Por eso Puente no envía ninguna. Ponga la tarjeta de alarmas en otro puerto.</translation>
    </message>
    <message>
        <source>Slave %1 on that port was named as a generator alarm board. An original one could take IEC frames for its config frame, so Puente sends none until it has answered.</source>
        <translation>El esclavo %1 de ese puerto se indicó como tarjeta de alarmas de grupo. Una original podría tomar las tramas IEC por su trama de configuración, así que Puente no envía ninguna hasta que responda.</translation>
    </message>
    <message>
        <source>Puente is only listening on this line, and sends nothing.</source>
        <translation>Puente solo está escuchando en esta línea, y no envía nada.</translation>
    </message>
    <message>
        <source>IEC frames can put an original alarm board out of step, so Puente has stopped sending them on this port.</source>
        <translation>Las tramas IEC pueden desincronizar una tarjeta de alarmas original, así que Puente dejó de enviarlas por este puerto.</translation>
    </message>
    <message>
        <source>Commissioned (%1)</source>
        <translation>Puesta en servicio (%1)</translation>
    </message>
    <message>
        <source>%1 is an original alarm board, which could take the IEC frames of %2 for its config frame. Put them on different lines.</source>
        <translation>%1 es una tarjeta de alarmas original, que podría tomar las tramas IEC de %2 por su trama de configuración. Póngalas en líneas distintas.</translation>
    </message>
    <message>
        <source>It has no such setting.</source>
        <translation>No tiene ese ajuste.</translation>
    </message>
    <message>
        <source>%1 is not the same kind of board as %2.</source>
        <translation>%1 no es del mismo tipo de tarjeta que %2.</translation>
    </message>
    <message>
        <source>%1 has no map of its own yet. Edit its points, or import a map.</source>
        <translation>%1 todavía no tiene un mapa propio. Edite sus puntos, o importe un mapa.</translation>
    </message>
    <message>
        <source>another line has this name</source>
        <translation>otra línea tiene este nombre</translation>
    </message>
    <message>
        <source>the site has no line &quot;%1&quot;. Add it to &quot;lines&quot;</source>
        <translation>el sitio no tiene la línea &quot;%1&quot;. Añádala a &quot;lines&quot;</translation>
    </message>
    <message>
        <source>The site has no line &quot;%1&quot;. It has: %2.</source>
        <translation>El sitio no tiene la línea &quot;%1&quot;. Tiene: %2.</translation>
    </message>
    <message>
        <source>To commission a planned board, open the Plan page.</source>
        <translation>Para poner en servicio una tarjeta planificada, abra la página Plan.</translation>
    </message>
    <message>
        <source>Give the line a name.</source>
        <translation>Dé un nombre a la línea.</translation>
    </message>
    <message>
        <source>The site already has a line named %1.</source>
        <translation>El sitio ya tiene una línea llamada %1.</translation>
    </message>
    <message>
        <source>%1, on virtual boards</source>
        <translation>%1, con tarjetas virtuales</translation>
    </message>
    <message>
        <source>The alarm board is not connected…</source>
        <translation>La tarjeta de alarmas no está conectada…</translation>
    </message>
    <message>
        <source>Add to the plan</source>
        <translation>Añadir al plan</translation>
    </message>
    <message>
        <source>It has its original firmware</source>
        <translation>Tiene su firmware original</translation>
    </message>
    <message>
        <source>Type another name to make a new line.</source>
        <translation>Escriba otro nombre para crear una línea nueva.</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Línea</translation>
    </message>
    <message>
        <source>How many</source>
        <translation>Cuántas</translation>
    </message>
    <message>
        <source>First name</source>
        <translation>Primer nombre</translation>
    </message>
    <message>
        <source>First slave ID</source>
        <translation>Primer ID de esclavo</translation>
    </message>
    <message>
        <source>Add boards to the plan</source>
        <translation>Añadir tarjetas al plan</translation>
    </message>
    <message>
        <source>Planned board: %1</source>
        <translation>Tarjeta planificada: %1</translation>
    </message>
    <message>
        <source>Duplicate %1</source>
        <translation>Duplicar %1</translation>
    </message>
    <message>
        <source>%1 to %2.</source>
        <translation>De %1 a %2.</translation>
    </message>
    <message>
        <source>New boards have slave ID 1 too, so commission that one last.</source>
        <translation>Las tarjetas nuevas también tienen el ID de esclavo 1, así que ponga esa en servicio al final.</translation>
    </message>
    <message>
        <source>New: %1.</source>
        <translation>Nuevas: %1.</translation>
    </message>
    <message numerus="yes">
        <source>Add %n board(s) to the plan?</source>
        <translation>
            <numerusform>¿Añadir %n tarjeta al plan?</numerusform>
            <numerusform>¿Añadir %n tarjetas al plan?</numerusform>
        </translation>
    </message>
    <message>
        <source>Import a list of boards</source>
        <translation>Importar una lista de tarjetas</translation>
    </message>
    <message>
        <source>Lists (*.xlsx *.csv *.tsv *.txt);;All files (*)</source>
        <translation>Listas (*.xlsx *.csv *.tsv *.txt);;Todos los archivos (*)</translation>
    </message>
    <message>
        <source>%1 was not commissioned.</source>
        <translation>%1 no se puso en servicio.</translation>
    </message>
    <message>
        <source>Looking for the board that is to be %1…</source>
        <translation>Buscando la tarjeta que será %1…</translation>
    </message>
    <message>
        <source>%1 cannot be corrected.</source>
        <translation>No se puede corregir %1.</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Add a line</source>
        <translation>Añadir una línea</translation>
    </message>
    <message>
        <source>Line: %1</source>
        <translation>Línea: %1</translation>
    </message>
    <message>
        <source>Such as Bus A</source>
        <translation>Por ejemplo, Bus A</translation>
    </message>
    <message>
        <source>Refresh</source>
        <translation>Actualizar</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>Puerto</translation>
    </message>
    <message>
        <source>The port can be chosen later, on site.</source>
        <translation>El puerto se puede elegir después, en el sitio.</translation>
    </message>
    <message>
        <source>%1 has this port now. It is left without one, and is not polled.</source>
        <translation>%1 tiene ahora este puerto. Se queda sin puerto, y no se consulta.</translation>
    </message>
    <message>
        <source>Every board of the line is reached by this port. A terminal server is raw://HOST:PORT.</source>
        <translation>A todas las tarjetas de la línea se llega por este puerto. Un servidor de terminales es raw://HOST:PORT.</translation>
    </message>
    <message numerus="yes">
        <source>One setting for %n board(s)</source>
        <translation>
            <numerusform>Un ajuste para %n tarjeta</numerusform>
            <numerusform>Un ajuste para %n tarjetas</numerusform>
        </translation>
    </message>
    <message>
        <source>Keep in the plan</source>
        <translation>Guardar en el plan</translation>
    </message>
    <message>
        <source>New value</source>
        <translation>Valor nuevo</translation>
    </message>
    <message>
        <source>Count up by</source>
        <translation>Incrementar en</translation>
    </message>
    <message>
        <source>For %1.</source>
        <translation>Para %1.</translation>
    </message>
    <message>
        <source>These boards have no setting in common.</source>
        <translation>Estas tarjetas no tienen ningún ajuste en común.</translation>
    </message>
    <message>
        <source>Choose boards that have a profile.</source>
        <translation>Elija tarjetas que tengan perfil.</translation>
    </message>
    <message>
        <source>Never</source>
        <translation>Nunca</translation>
    </message>
    <message>
        <source>The board already has these settings.</source>
        <translation>La tarjeta ya tiene estos ajustes.</translation>
    </message>
    <message>
        <source>Load settings</source>
        <translation>Cargar ajustes</translation>
    </message>
    <message>
        <source>As a replacement: it takes the file&apos;s addresses</source>
        <translation>Como reemplazo: toma las direcciones del archivo</translation>
    </message>
    <message>
        <source>As a copy: it has addresses of its own</source>
        <translation>Como copia: tiene sus propias direcciones</translation>
    </message>
    <message>
        <source>Review…</source>
        <translation>Revisar…</translation>
    </message>
    <message>
        <source>The settings were not saved.</source>
        <translation>No se guardaron los ajustes.</translation>
    </message>
    <message>
        <source>Settings saved to %1</source>
        <translation>Ajustes guardados en %1</translation>
    </message>
    <message>
        <source>Save the settings of %1</source>
        <translation>Guardar los ajustes de %1</translation>
    </message>
    <message>
        <source>Load settings for %1</source>
        <translation>Cargar ajustes para %1</translation>
    </message>
    <message>
        <source>The settings were not loaded.</source>
        <translation>No se cargaron los ajustes.</translation>
    </message>
    <message>
        <source>Nothing was restored.</source>
        <translation>No se restauró nada.</translation>
    </message>
    <message>
        <source>Plan %1 with its factory settings?</source>
        <translation>¿Planificar %1 con sus ajustes de fábrica?</translation>
    </message>
    <message>
        <source>It keeps its addresses. Its other settings and its limits are lost.</source>
        <translation>Conserva sus direcciones. Sus demás ajustes y sus límites se pierden.</translation>
    </message>
    <message>
        <source>The board that answers may be %1, which is paused. Make sure that it is unplugged, leave out --yes, and confirm the preview.</source>
        <translation>La tarjeta que responde puede ser %1, que está en pausa. Asegúrese de que está desconectada, omita --yes y confirme la vista previa.</translation>
    </message>
    <message>
        <source>only planned</source>
        <translation>solo planificada</translation>
    </message>
    <message>
        <source>%1 has this port, so %2 is left without one. Choose it on site</source>
        <translation>%1 tiene este puerto, así que %2 queda sin puerto. Elíjalo en el sitio</translation>
    </message>
    <message>
        <source>The board that answers is %1, which is paused. Unplug it while you commission.</source>
        <translation>La tarjeta que responde es %1, que está en pausa. Desconéctela durante la puesta en servicio.</translation>
    </message>
    <message>
        <source>%1 is paused, and has slave ID 1 too. Make sure that it is unplugged.</source>
        <translation>%1 está en pausa y también tiene el ID de esclavo 1. Asegúrese de que está desconectada.</translation>
    </message>
    <message>
        <source>--signed is for the profile of a radio board. In a map, give the point the type int16.</source>
        <translation>--signed es para el perfil de una tarjeta de radio. En un mapa, dé al punto el tipo int16.</translation>
    </message>
    <message>
        <source>A radio board&apos;s analog values have a sign</source>
        <translation>Los valores analógicos de una tarjeta de radio tienen signo</translation>
    </message>
    <message>
        <source>The survey&apos;s series, such as indoor</source>
        <translation>La serie del recorrido, como interior</translation>
    </message>
    <message>
        <source>Add all that is sent and printed to this file, with passwords masked</source>
        <translation>Añadir a este archivo todo lo enviado y recibido, con las contraseñas ocultas</translation>
    </message>
    <message>
        <source>Send without asking</source>
        <translation>Enviar sin preguntar</translation>
    </message>
    <message>
        <source>Send one command to a DPU relay, and show its whole answer</source>
        <translation>Enviar un comando a un relé DPU y mostrar toda su respuesta</translation>
    </message>
    <message>
        <source>Type commands to a DPU relay, and answer its prompts</source>
        <translation>Escribir comandos a un relé DPU y contestar sus preguntas</translation>
    </message>
    <message>
        <source>Finish a dialogue that was left open, so that the relay is polled again</source>
        <translation>Terminar un diálogo que quedó abierto, para que el relé vuelva a consultarse</translation>
    </message>
    <message>
        <source>List the relay&apos;s commands, and the ranges of its settings</source>
        <translation>Listar los comandos del relé y los rangos de sus ajustes</translation>
    </message>
    <message>
        <source>After answering a prompt that Puente does not know, type =KEY to say which setting it asks for, or =same if it always gets that answer. Puente remembers that for the next gateway.</source>
        <translation>Tras contestar una pregunta que Puente no conoce, escriba =CLAVE para indicar qué ajuste pide, o =same si siempre lleva esa respuesta. Puente lo recuerda para la siguiente pasarela.</translation>
    </message>
    <message>
        <source>Answer the prompt first.</source>
        <translation>Conteste primero la pregunta.</translation>
    </message>
    <message>
        <source>Remembered for &quot;%1&quot;.</source>
        <translation>Recordado para &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>--%1 must be a number of seconds from 0.001 to 3600, not %2.</source>
        <translation>--%1 debe ser un número de segundos de 0.001 a 3600, no %2.</translation>
    </message>
    <message>
        <source>Give its points with --map.</source>
        <translation>Indique sus puntos con --map.</translation>
    </message>
    <message>
        <source>Give --slave or --slaves, not both.</source>
        <translation>Indique --slave o --slaves, no ambos.</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>Código</translation>
    </message>
    <message>
        <source>Effect</source>
        <translation>Efecto</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>Significado</translation>
    </message>
    <message>
        <source>Protection setting</source>
        <translation>Ajuste de protección</translation>
    </message>
    <message>
        <source>Range (step)</source>
        <translation>Rango (paso)</translation>
    </message>
    <message>
        <source>Type a command&apos;s name or code. /help lists them, /finish ends a dialogue, and /quit leaves.</source>
        <translation>Escriba el nombre o el código de un comando. /help los lista, /finish termina un diálogo y /quit sale.</translation>
    </message>
    <message>
        <source>The dialogue is finished.</source>
        <translation>El diálogo ha terminado.</translation>
    </message>
    <message>
        <source>Answer it with &quot;puentectl relay console&quot;.</source>
        <translation>Contéstele con &quot;puentectl relay console&quot;.</translation>
    </message>
    <message>
        <source>Slave %1 is not a relay card.</source>
        <translation>El esclavo %1 no es una tarjeta de relé.</translation>
    </message>
    <message>
        <source>Then leave out --slave.</source>
        <translation>Después omita --slave.</translation>
    </message>
    <message>
        <source>%1 cannot be written: %2</source>
        <translation>No se puede escribir %1: %2</translation>
    </message>
    <message>
        <source>Send it to the relay on %1?</source>
        <translation>¿Enviarlo al relé en %1?</translation>
    </message>
    <message>
        <source>The relay refused it.</source>
        <translation>El relé lo rechazó.</translation>
    </message>
    <message>
        <source>Finish all the same?</source>
        <translation>¿Terminar de todos modos?</translation>
    </message>
    <message>
        <source>The relay asked &quot;%1&quot; and was given no answer, so the command was not completed.</source>
        <translation>El relé preguntó &quot;%1&quot; y no recibió respuesta, así que el comando no se completó.</translation>
    </message>
    <message>
        <source>New trip and close password:</source>
        <translation>Nueva contraseña de disparo y cierre:</translation>
    </message>
    <message>
        <source>Not configured: the board ignored the config frame, and still answers as slave %1 at its old registers. If its red lamp lit, turn it off and on, and read it again.</source>
        <translation>Sin configurar: la tarjeta ignoró la trama de configuración y sigue respondiendo como esclavo %1 en sus registros anteriores. Si se encendió su luz roja, apáguela, enciéndala y vuelva a leerla.</translation>
    </message>
    <message>
        <source>Not verified: after the config frame, the board answers neither at its new settings nor at its old ones. If its red lamp lit, it has stored the frame. Check the cable, then connect again with each slave ID.</source>
        <translation>Sin verificar: tras la trama de configuración, la tarjeta no responde con los ajustes nuevos ni con los anteriores. Si se encendió su luz roja, guardó la trama. Revise el cable y vuelva a conectar con cada ID de esclavo.</translation>
    </message>
    <message>
        <source>Sending the config frame: watch for the red lamp</source>
        <translation>Enviando la trama de configuración: mire la luz roja</translation>
    </message>
    <message>
        <source>Not configured: this card&apos;s firmware is older, and keeps only one password.</source>
        <translation>Sin configurar: el firmware de esta tarjeta es anterior y solo guarda una contraseña.</translation>
    </message>
    <message>
        <source>The gateway asks &quot;%1&quot; a second time, perhaps for another setting.</source>
        <translation>La pasarela pregunta &quot;%1&quot; por segunda vez, quizá para otro ajuste.</translation>
    </message>
    <message>
        <source>A prompt asks for one of %1.</source>
        <translation>Una pregunta pide uno de estos: %1.</translation>
    </message>
    <message>
        <source>the relay is waiting at a prompt; answer it in the relay&apos;s console</source>
        <translation>el relé espera una respuesta; contéstele en la consola del relé</translation>
    </message>
    <message>
        <source>the relay&apos;s console is in use</source>
        <translation>la consola del relé está en uso</translation>
    </message>
    <message>
        <source>Fail</source>
        <translation>Falla</translation>
    </message>
    <message>
        <source>%1: no reply was good.</source>
        <translation>%1: ninguna respuesta fue buena.</translation>
    </message>
    <message>
        <source>%1: a read took up to %2 s (limit %3 s); a write would take up to %4 s (limit %5 s).</source>
        <translation>%1: una lectura tardó hasta %2 s (límite %3 s); una escritura tardaría hasta %4 s (límite %5 s).</translation>
    </message>
    <message>
        <source>%1 of %2 positions pass</source>
        <translation>pasan %1 de %2 posiciones</translation>
    </message>
    <message>
        <source>Puente cannot tell when %1 is plugged in. Connect it to %2, choose its row, and press Commission.</source>
        <translation>Puente no puede saber cuándo se conecta %1. Conéctela a %2, elija su fila y pulse Poner en servicio.</translation>
    </message>
    <message>
        <source>Relay console</source>
        <translation>Consola del relé</translation>
    </message>
    <message>
        <source>A relay&apos;s own port needs a serial port or raw://. Its text cannot pass through tcp://.</source>
        <translation>El puerto del relé necesita un puerto serie o raw://. Su texto no puede pasar por tcp://.</translation>
    </message>
    <message>
        <source>The relay on %1 does not answer. Check its speed, and that the cable is crossed: the relay is a DTE, at 8N2.</source>
        <translation>El relé en %1 no responde. Revise su velocidad y que el cable sea cruzado: el relé es un DTE, a 8N2.</translation>
    </message>
    <message>
        <source>Watch the board&apos;s red lamp: it lights for 1 s when the board stores the frame.</source>
        <translation>Mire la luz roja de la tarjeta: se enciende 1 s cuando la tarjeta guarda la trama.</translation>
    </message>
    <message>
        <source>Registers %1 to %2</source>
        <translation>Registros %1 a %2</translation>
    </message>
    <message>
        <source>IOA 0 is outside the standard. Use it only where the control centre already expects it</source>
        <translation>la IOA 0 está fuera de la norma. Úsela solo si el centro de control ya la espera</translation>
    </message>
    <message>
        <source>Trip and close password</source>
        <translation>Contraseña de disparo y cierre</translation>
    </message>
    <message>
        <source>the relay password</source>
        <translation>la contraseña del relé</translation>
    </message>
    <message>
        <source>The original gateway loads its defaults, and is then given every value in this list. It forgets them at a power cut, and is out of service from the press of reset until the dialogue ends.</source>
        <translation>La pasarela original carga sus valores por defecto y luego recibe todos los valores de esta lista. Los olvida con un corte de energía, y queda fuera de servicio desde que se pulsa reset hasta que termina el diálogo.</translation>
    </message>
    <message>
        <source>From then on, the outputs go to their safe state by themselves after %1 s with no master. That includes when you disconnect Puente.</source>
        <translation>Desde entonces, las salidas pasan solas a su estado seguro tras %1 s sin maestro. También cuando usted desconecte Puente.</translation>
    </message>
    <message>
        <source>IOA 0 is outside the standard. Use it only where the control centre already expects it.</source>
        <translation>La IOA 0 está fuera de la norma. Úsela solo si el centro de control ya la espera.</translation>
    </message>
    <message>
        <source>%1 must be from 1 to 253 on an original alarm board, by its manual. One that has 254 already can keep it.</source>
        <translation>%1 debe ir de 1 a 253 en una tarjeta de alarmas original, según su manual. La que ya tiene 254 puede conservarlo.</translation>
    </message>
    <message>
        <source>Those settings are for another kind of board: %1 (%2). This one is: %3 (%4).</source>
        <translation>Esos ajustes son de otro tipo de tarjeta: %1 (%2). Esta es: %3 (%4).</translation>
    </message>
    <message>
        <source>The card&apos;s relay does not answer. Check its cable, and relay.baud.</source>
        <translation>El relé de la tarjeta no responde. Revise su cable y relay.baud.</translation>
    </message>
    <message>
        <source>The card has left the console, and polls its relay again.</source>
        <translation>La tarjeta salió de la consola y vuelve a consultar su relé.</translation>
    </message>
    <message>
        <source>This card&apos;s firmware has no console. Connect to the relay&apos;s own port instead.</source>
        <translation>El firmware de esta tarjeta no tiene consola. Conéctese al puerto del relé.</translation>
    </message>
    <message>
        <source>The card stays busy with its relay. Try again.</source>
        <translation>La tarjeta sigue ocupada con su relé. Inténtelo de nuevo.</translation>
    </message>
    <message>
        <source>This card refuses all commands (commands.refuse). Only those that show something pass.</source>
        <translation>Esta tarjeta rechaza todos los mandos (commands.refuse). Solo pasan los comandos que muestran algo.</translation>
    </message>
    <message>
        <source>Somebody else is using this card&apos;s console.</source>
        <translation>Otra persona está usando la consola de esta tarjeta.</translation>
    </message>
    <message>
        <source>The protection settings</source>
        <translation>Los ajustes de protección</translation>
    </message>
    <message>
        <source>The whole event record</source>
        <translation>Todo el registro de eventos</translation>
    </message>
    <message>
        <source>A trip record: Dbmn is trip n of event m</source>
        <translation>Dbmn: el disparo n del evento m</translation>
    </message>
    <message>
        <source>The times of the peaks</source>
        <translation>Las horas de los máximos</translation>
    </message>
    <message>
        <source>The last power failure</source>
        <translation>El último corte de alimentación</translation>
    </message>
    <message>
        <source>The phase currents</source>
        <translation>Las corrientes de fase</translation>
    </message>
    <message>
        <source>Present, demand and peak currents</source>
        <translation>Corrientes actuales, de demanda y máximas</translation>
    </message>
    <message>
        <source>The CT ratios</source>
        <translation>Las relaciones de los TC</translation>
    </message>
    <message>
        <source>The relay&apos;s clock</source>
        <translation>El reloj del relé</translation>
    </message>
    <message>
        <source>The relay&apos;s version</source>
        <translation>La versión del relé</translation>
    </message>
    <message>
        <source>The relay&apos;s identification</source>
        <translation>La identificación del relé</translation>
    </message>
    <message>
        <source>The speed of the relay&apos;s port</source>
        <translation>La velocidad del puerto del relé</translation>
    </message>
    <message>
        <source>Change the protection settings</source>
        <translation>Cambiar los ajustes de protección</translation>
    </message>
    <message>
        <source>Set the relay&apos;s clock</source>
        <translation>Poner en hora el reloj del relé</translation>
    </message>
    <message>
        <source>Change the relay&apos;s identification</source>
        <translation>Cambiar la identificación del relé</translation>
    </message>
    <message>
        <source>Change the speed of the relay&apos;s port</source>
        <translation>Cambiar la velocidad del puerto del relé</translation>
    </message>
    <message>
        <source>Change the password for editing</source>
        <translation>Cambiar la contraseña de edición</translation>
    </message>
    <message>
        <source>Change the password for trip and close</source>
        <translation>Cambiar la contraseña de disparo y cierre</translation>
    </message>
    <message>
        <source>Test the lamps or the printer</source>
        <translation>Probar las luces o la impresora</translation>
    </message>
    <message>
        <source>Calibrate the relay</source>
        <translation>Calibrar el relé</translation>
    </message>
    <message>
        <source>Clear all peaks</source>
        <translation>Borrar todos los máximos</translation>
    </message>
    <message>
        <source>The breaker&apos;s status</source>
        <translation>El estado del interruptor</translation>
    </message>
    <message>
        <source>The contacts</source>
        <translation>Los contactos</translation>
    </message>
    <message>
        <source>The self-check</source>
        <translation>El autodiagnóstico</translation>
    </message>
    <message>
        <source>Only shows</source>
        <translation>Solo muestra</translation>
    </message>
    <message>
        <source>Operates the breaker</source>
        <translation>Opera el interruptor</translation>
    </message>
    <message>
        <source>Changes the relay</source>
        <translation>Cambia el relé</translation>
    </message>
    <message>
        <source>%1, in steps of %2</source>
        <translation>%1, en pasos de %2</translation>
    </message>
    <message>
        <source>%1; or %2</source>
        <translation>%1; o %2</translation>
    </message>
    <message>
        <source>Phase CT ratio</source>
        <translation>Relación del TC de fase</translation>
    </message>
    <message>
        <source>Ground CT ratio</source>
        <translation>Relación del TC de tierra</translation>
    </message>
    <message>
        <source>%1 curve</source>
        <translation>Curva de %1</translation>
    </message>
    <message>
        <source>%1 pickup</source>
        <translation>Arranque de %1</translation>
    </message>
    <message>
        <source>%1 alternate pickup (B2)</source>
        <translation>Arranque alternativo de %1 (B2)</translation>
    </message>
    <message>
        <source>%1 time dial</source>
        <translation>Dial de tiempo de %1</translation>
    </message>
    <message>
        <source>%1 time delay</source>
        <translation>Retardo de %1</translation>
    </message>
    <message>
        <source>%1 reset time</source>
        <translation>Tiempo de reposición de %1</translation>
    </message>
    <message>
        <source>%1 characters are missing: the relay printed faster than the card&apos;s line could carry them. Raise the card&apos;s speed, or use the relay&apos;s own port.</source>
        <translation>Faltan %1 caracteres: el relé escribió más rápido de lo que la línea de la tarjeta podía llevarlos. Suba la velocidad de la tarjeta o use el puerto del relé.</translation>
    </message>
    <message>
        <source>The relay does not stop printing.</source>
        <translation>El relé no deja de escribir.</translation>
    </message>
    <message>
        <source>It was sent once, and the relay has not answered. Check the relay before you repeat it.</source>
        <translation>Se envió una vez y el relé no ha respondido. Revise el relé antes de repetirlo.</translation>
    </message>
    <message>
        <source>The relay did not answer that command.</source>
        <translation>El relé no respondió a ese comando.</translation>
    </message>
    <message>
        <source>The relay is no longer at its prompt.</source>
        <translation>El relé ya no espera una respuesta.</translation>
    </message>
    <message>
        <source>It may or may not have reached the relay. Check the relay before you repeat it.</source>
        <translation>Puede haber llegado al relé o no. Revise el relé antes de repetirlo.</translation>
    </message>
    <message>
        <source>The relay seems to be waiting for an answer to &quot;%1&quot;. To finish, Puente sends D1, which shows a current. A relay at a prompt takes that for its answer.</source>
        <translation>El relé parece esperar una respuesta a &quot;%1&quot;. Para terminar, Puente envía D1, que muestra una corriente. Un relé que espera una respuesta lo toma como tal.</translation>
    </message>
    <message>
        <source>An original card passes no text from its relay. Unplug the card from the relay, and connect to the relay&apos;s own port with a crossed cable.</source>
        <translation>Una tarjeta original no transmite el texto de su relé. Desconecte la tarjeta del relé y conéctese al puerto del relé con un cable cruzado.</translation>
    </message>
    <message>
        <source>The relay may still be in a dialogue, and is not polled until that is finished.</source>
        <translation>El relé puede seguir en un diálogo, y no se consulta hasta que este termine.</translation>
    </message>
    <message>
        <source>The relay is waiting for an answer to &quot;%1&quot;. It is not polled until its dialogue is finished.</source>
        <translation>El relé espera una respuesta a &quot;%1&quot;. No se consulta hasta que termine su diálogo.</translation>
    </message>
    <message>
        <source>This answers the relay&apos;s prompt. It is sent once.</source>
        <translation>Esto contesta la pregunta del relé. Se envía una sola vez.</translation>
    </message>
    <message>
        <source>If the relay is not at a prompt after all, it takes this for a command: %1.</source>
        <translation>Si el relé en realidad no espera una respuesta, toma esto como un comando: %1.</translation>
    </message>
    <message>
        <source>The relay may still be in its dialogue, and would then take this for an answer. If it has asked its last question, finish first.</source>
        <translation>El relé puede seguir en su diálogo, y entonces tomaría esto como respuesta. Si ya hizo su última pregunta, termine primero.</translation>
    </message>
    <message>
        <source>This is not in the relay&apos;s documents, so it may change anything. It is sent once.</source>
        <translation>Esto no está en los documentos del relé, así que puede cambiar cualquier cosa. Se envía una sola vez.</translation>
    </message>
    <message>
        <source>This operates equipment. It is sent once.</source>
        <translation>Esto acciona un equipo. Se envía una sola vez.</translation>
    </message>
    <message>
        <source>It is sent once.</source>
        <translation>Se envía una sola vez.</translation>
    </message>
    <message>
        <source>Answer the relay&apos;s prompts yourself. It is not polled until you finish.</source>
        <translation>Conteste usted las preguntas del relé. No se consulta hasta que usted termine.</translation>
    </message>
    <message>
        <source>Afterwards, give its card the new password too.</source>
        <translation>Después, dé también la nueva contraseña a su tarjeta.</translation>
    </message>
    <message>
        <source>The relay takes one line of at most %1 characters, with no accents.</source>
        <translation>El relé acepta una línea de %1 caracteres como máximo, sin tildes.</translation>
    </message>
    <message>
        <source>Give the name or the code of a command.</source>
        <translation>Indique el nombre o el código de un comando.</translation>
    </message>
    <message>
        <source>Nothing was recorded.</source>
        <translation>No se registró nada.</translation>
    </message>
    <message>
        <source>The relay answered &quot;%1&quot;.</source>
        <translation>El relé respondió &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>The relay&apos;s settings are recorded. There is no earlier record to compare with.</source>
        <translation>Los ajustes del relé quedan registrados. No hay un registro anterior con el que comparar.</translation>
    </message>
    <message>
        <source>The relay&apos;s settings are recorded. They are the same as on %1.</source>
        <translation>Los ajustes del relé quedan registrados. Son los mismos que el %1.</translation>
    </message>
    <message>
        <source>The relay&apos;s settings are recorded. They differ from those of %1:</source>
        <translation>Los ajustes del relé quedan registrados. Difieren de los del %1:</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notas</translation>
    </message>
    <message>
        <source>its own port</source>
        <translation>su propio puerto</translation>
    </message>
    <message>
        <source>DPU relay</source>
        <translation>Relé DPU</translation>
    </message>
    <message>
        <source>Changes in the relay&apos;s settings</source>
        <translation>Cambios en los ajustes del relé</translation>
    </message>
    <message>
        <source>Recorded</source>
        <translation>Registrado</translation>
    </message>
    <message>
        <source>None since the first record, of %1.</source>
        <translation>Ninguno desde el primer registro, del %1.</translation>
    </message>
    <message>
        <source>Since the first record, of %1.</source>
        <translation>Desde el primer registro, del %1.</translation>
    </message>
    <message>
        <source>The relay&apos;s settings</source>
        <translation>Los ajustes del relé</translation>
    </message>
    <message>
        <source>As the relay printed them for SHOW, on %1. Recorded by %2.</source>
        <translation>Tal como los escribió el relé con SHOW, el %1. Registrados por %2.</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>Rango</translation>
    </message>
    <message>
        <source>Documented ranges of the relay&apos;s settings</source>
        <translation>Rangos documentados de los ajustes del relé</translation>
    </message>
    <message>
        <source>The documents give no units, and do not say what F, L and X mean.</source>
        <translation>Los documentos no dan unidades ni dicen qué significan F, L y X.</translation>
    </message>
    <message>
        <source>They have not been recorded.</source>
        <translation>No se han registrado.</translation>
    </message>
    <message>
        <source>Boards that were not asked: %1.</source>
        <translation>Tarjetas que no se consultaron: %1.</translation>
    </message>
    <message>
        <source>An original alarm board or relay card can have a slave ID up to 254 (--slaves 248-254).</source>
        <translation>Una tarjeta original de alarmas o de relé puede tener un ID de esclavo de hasta 254 (--slaves 248-254).</translation>
    </message>
    <message>
        <source>Never set ACD</source>
        <translation>No activar nunca ACD</translation>
    </message>
    <message>
        <source>Report the outputs too</source>
        <translation>Informar de las salidas</translation>
    </message>
    <message>
        <source>Swap trip and close</source>
        <translation>Invertir disparo y cierre</translation>
    </message>
    <message>
        <source>Answer holding 2-50</source>
        <translation>Responder holding 2-50</translation>
    </message>
    <message>
        <source>Give no exceptions</source>
        <translation>No dar excepciones</translation>
    </message>
    <message>
        <source>Ask in its manual&apos;s words</source>
        <translation>Preguntar como su manual</translation>
    </message>
    <message>
        <source>The replies of slave %1 arrive damaged, as they do when two boards have that ID. If there is only one, check its speed, its format and its cable.</source>
        <translation>Las respuestas del esclavo %1 llegan dañadas, como ocurre cuando dos tarjetas tienen ese ID. Si solo hay una, revise su velocidad, su formato y su cable.</translation>
    </message>
    <message>
        <source>The new board is of another kind: %1 (%2). %3 is planned as: %4 (%5).</source>
        <translation>La tarjeta nueva es de otro tipo: %1 (%2). %3 está planificada como: %4 (%5).</translation>
    </message>
    <message>
        <source>Not asked</source>
        <translation>Sin consultar</translation>
    </message>
    <message>
        <source>This input is %1 on %2, but %3 on %4. Each board takes the value in its own unit.</source>
        <translation>Esta entrada es %1 en %2, pero %3 en %4. Cada tarjeta toma el valor en su propia unidad.</translation>
    </message>
    <message>
        <source>A relay needs its port to itself, and %1 is on that port.</source>
        <translation>Un relé necesita el puerto para él solo, y %1 está en ese puerto.</translation>
    </message>
    <message>
        <source>%1 on that port is a relay, which would take frames for commands. So Puente sends none.</source>
        <translation>%1, en ese puerto, es un relé, que tomaría las tramas por comandos. Por eso Puente no envía ninguna.</translation>
    </message>
    <message>
        <source>a relay&apos;s own port</source>
        <translation>el puerto de un relé</translation>
    </message>
    <message>
        <source>Relay console: %1</source>
        <translation>Consola del relé: %1</translation>
    </message>
    <message>
        <source>The relay is polled again.</source>
        <translation>El relé vuelve a consultarse.</translation>
    </message>
    <message>
        <source>On %1, %2 has %3 and %4 has %5. A control centre polls a line at one speed and format.</source>
        <translation>En %1, %2 tiene %3 y %4 tiene %5. Un centro de control consulta una línea con una sola velocidad y un solo formato.</translation>
    </message>
    <message>
        <source>Relay</source>
        <translation>Relé</translation>
    </message>
    <message>
        <source>The values have a sign</source>
        <translation>Los valores tienen signo</translation>
    </message>
    <message>
        <source>This changes the point map, and nothing on the board.</source>
        <translation>Esto cambia el mapa de puntos, y nada en la tarjeta.</translation>
    </message>
    <message>
        <source>%1 was not imported. Nothing has changed.</source>
        <translation>No se importó %1. Nada ha cambiado.</translation>
    </message>
    <message>
        <source>%1 was not planned again.</source>
        <translation>%1 no volvió al plan.</translation>
    </message>
    <message>
        <source>Planned again, for a new board to take its place</source>
        <translation>Planificada de nuevo, para que una tarjeta nueva ocupe su lugar</translation>
    </message>
    <message>
        <source>Replace %1 by a new board?</source>
        <translation>¿Reemplazar %1 por una tarjeta nueva?</translation>
    </message>
    <message>
        <source>It becomes a planned board again, with its name, its map and its last settings. Unplug the old board, plug in the new one, and commission it.</source>
        <translation>Vuelve a ser una tarjeta planificada, con su nombre, su mapa y sus últimos ajustes. Desconecte la tarjeta vieja, conecte la nueva y póngala en servicio.</translation>
    </message>
    <message>
        <source>Then choose Connect, and the kind &quot;DPU relay, on its own port&quot;.</source>
        <translation>Después elija Conectar y el tipo &quot;Relé DPU, por su propio puerto&quot;.</translation>
    </message>
    <message>
        <source>To replace that board, cancel, choose it in the list, and choose Replace the board.</source>
        <translation>Para reemplazar esa tarjeta, cancele, elíjala en la lista y elija Reemplazar la tarjeta.</translation>
    </message>
    <message>
        <source>Keep them as its plan</source>
        <translation>Conservarlos como su plan</translation>
    </message>
    <message>
        <source>Forget them</source>
        <translation>Olvidarlos</translation>
    </message>
    <message>
        <source>Common +</source>
        <translation>Común +</translation>
    </message>
    <message>
        <source>Input +</source>
        <translation>Entrada +</translation>
    </message>
    <message>
        <source>Input −</source>
        <translation>Entrada −</translation>
    </message>
    <message>
        <source>Common −</source>
        <translation>Común −</translation>
    </message>
    <message>
        <source>Wiring the inputs</source>
        <translation>Cableado de las entradas</translation>
    </message>
    <message>
        <source>Two wires each</source>
        <translation>Dos hilos cada una</translation>
    </message>
    <message>
        <source>Neither common is connected.</source>
        <translation>No se conecta ningún común.</translation>
    </message>
    <message>
        <source>Active low</source>
        <translation>Activa a nivel bajo</translation>
    </message>
    <message>
        <source>Only the positive common. Each alarm goes to its negative terminal.</source>
        <translation>Solo el común positivo. Cada alarma va a su borne negativo.</translation>
    </message>
    <message>
        <source>Active high</source>
        <translation>Activa a nivel alto</translation>
    </message>
    <message>
        <source>Only the negative common. Each alarm goes to its positive terminal.</source>
        <translation>Solo el común negativo. Cada alarma va a su borne positivo.</translation>
    </message>
    <message>
        <source>Never connect both commons. Wire all inputs in the same way.</source>
        <translation>Nunca conecte los dos comunes. Cablee todas las entradas de la misma forma.</translation>
    </message>
    <message>
        <source>An input takes 12 to 60 V. In all three ways its bit is 1 during the alarm, so active low needs no inversion.</source>
        <translation>Una entrada admite de 12 a 60 V. En las tres formas su bit vale 1 durante la alarma, así que activa a nivel bajo no necesita inversión.</translation>
    </message>
    <message>
        <source>Wiring…</source>
        <translation>Cableado…</translation>
    </message>
    <message>
        <source>The relay only seems to be at a prompt. If it is not, it takes this for a command. It is sent once.</source>
        <translation>El relé solo parece esperar una respuesta. Si no es así, toma esto como un comando. Se envía una sola vez.</translation>
    </message>
    <message>
        <source>None of our boards speaks Modbus ASCII. Leave out --framing, or give a map.</source>
        <translation>Ninguna de nuestras tarjetas habla Modbus ASCII. Quite --framing, o dé un mapa.</translation>
    </message>
    <message>
        <source>None of our boards is at unit 255, and an original alarm board behind that host would take the request for its config frame.</source>
        <translation>Ninguna de nuestras tarjetas está en la unidad 255, y una tarjeta de alarmas original detrás de ese host tomaría la petición por su trama de configuración.</translation>
    </message>
    <message>
        <source>Say which points: give --profile NAME or --map FILE, or addresses such as holding_register:100.</source>
        <translation>Diga qué puntos: dé --profile NOMBRE o --map ARCHIVO, o direcciones como holding_register:100.</translation>
    </message>
    <message>
        <source>/dev/ttyUSB0, COM3, tcp://HOST:PORT, raw://HOST:PORT or rfc2217://HOST:PORT</source>
        <translation>/dev/ttyUSB0, COM3, tcp://HOST:PUERTO, raw://HOST:PUERTO o rfc2217://HOST:PUERTO</translation>
    </message>
    <message>
        <source>The least time from a reply to the next request</source>
        <translation>El tiempo mínimo entre una respuesta y la siguiente petición</translation>
    </message>
    <message>
        <source>The time from connecting to the first request</source>
        <translation>El tiempo entre la conexión y la primera petición</translation>
    </message>
    <message>
        <source>Their word order: ABCD, CDAB, BADC or DCBA</source>
        <translation>Su orden de palabras: ABCD, CDAB, BADC o DCBA</translation>
    </message>
    <message>
        <source>Only these points</source>
        <translation>Solo estos puntos</translation>
    </message>
    <message>
        <source>Add a row to this file for each cycle</source>
        <translation>Añadir una fila a este archivo por cada ciclo</translation>
    </message>
    <message>
        <source>Leave these rows out</source>
        <translation>Omitir estas filas</translation>
    </message>
    <message>
        <source>Leave out each row that has an error, and say which</source>
        <translation>Omitir cada fila que tenga un error, y decir cuáles</translation>
    </message>
    <message>
        <source>Keep these choices for the next list with the same headings</source>
        <translation>Guardar estas opciones para la próxima lista con los mismos encabezados</translation>
    </message>
    <message>
        <source>Use the choices that were kept for these headings</source>
        <translation>Usar las opciones guardadas para estos encabezados</translation>
    </message>
    <message>
        <source>Find the addresses that a device answers for, and guess their types. It only reads</source>
        <translation>Buscar las direcciones por las que responde un dispositivo, y suponer sus tipos. Solo lee</translation>
    </message>
    <message>
        <source>Save the guesses as a point map</source>
        <translation>Guardar las suposiciones como mapa de puntos</translation>
    </message>
    <message>
        <source>Explain frames, field by field, or list those of a capture</source>
        <translation>Explicar tramas, campo por campo, o listar las de una captura</translation>
    </message>
    <message>
        <source>A pcap or pcapng file, ours or Wireshark&apos;s</source>
        <translation>Un archivo pcap o pcapng, nuestro o de Wireshark</translation>
    </message>
    <message>
        <source>Read every point of every board once</source>
        <translation>Leer una vez todos los puntos de todas las tarjetas</translation>
    </message>
    <message>
        <source>Run a virtual board, or any device from its map</source>
        <translation>Ejecutar una tarjeta virtual, o cualquier dispositivo a partir de su mapa</translation>
    </message>
    <message>
        <source>Register numbers</source>
        <translation>Números de registro</translation>
    </message>
    <message>
        <source>No address answered.</source>
        <translation>Ninguna dirección respondió.</translation>
    </message>
    <message>
        <source>Slave %1, guessed</source>
        <translation>Esclavo %1, supuesto</translation>
    </message>
    <message>
        <source>It answers as one of our boards does. For its names and units, read it with --profile %1.</source>
        <translation>Responde como una de nuestras tarjetas. Para ver sus nombres y unidades, léala con --profile %1.</translation>
    </message>
    <message>
        <source>A layout was saved for these headings. To use it, give --saved-layout.</source>
        <translation>Hay una disposición guardada para estos encabezados. Para usarla, dé --saved-layout.</translation>
    </message>
    <message>
        <source>No layout was saved for the headings of %1.</source>
        <translation>No hay ninguna disposición guardada para los encabezados de %1.</translation>
    </message>
    <message>
        <source>The flags named below are those of &quot;map convert&quot;. Run: puentectl map convert %1 map.json</source>
        <translation>Las opciones que siguen son las de &quot;map convert&quot;. Ejecute: puentectl map convert %1 map.json</translation>
    </message>
    <message>
        <source>--%1 goes only with addresses, such as holding_register:100, and with no map or profile.</source>
        <translation>--%1 solo va con direcciones, como holding_register:100, y sin mapa ni perfil.</translation>
    </message>
    <message>
        <source>--json and --csv cannot both go to standard output.</source>
        <translation>--json y --csv no pueden ir ambos a la salida estándar.</translation>
    </message>
    <message>
        <source>Say what to simulate: give a profile, or --map FILE.</source>
        <translation>Diga qué simular: dé un perfil, o --map ARCHIVO.</translation>
    </message>
    <message>
        <source>--%1 goes only with a profile.</source>
        <translation>--%1 solo va con un perfil.</translation>
    </message>
    <message>
        <source>A virtual device has 8 data bits.</source>
        <translation>Un dispositivo virtual tiene 8 bits de datos.</translation>
    </message>
    <message>
        <source>--%1 goes only with --map and no profile. A board takes KEY=VALUE, such as slave_id=7.</source>
        <translation>--%1 solo va con --map y sin perfil. Una tarjeta toma CLAVE=VALOR, como slave_id=7.</translation>
    </message>
    <message>
        <source>The log cannot be written to %1: %2.</source>
        <translation>No se puede escribir el registro en %1: %2.</translation>
    </message>
    <message>
        <source>Every point of the map was asked for.</source>
        <translation>Se pidieron todos los puntos del mapa.</translation>
    </message>
    <message numerus="yes">
        <source>%n point(s) of the map were never asked for: %1.</source>
        <translation>
            <numerusform>%n punto del mapa nunca se pidió: %1.</numerusform>
            <numerusform>%n puntos del mapa nunca se pidieron: %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Give either hex or --file.</source>
        <translation>Dé bytes en hexadecimal o --file, no ambos.</translation>
    </message>
    <message>
        <source>%1: give each address its own value.</source>
        <translation>%1: dé a cada dirección su propio valor.</translation>
    </message>
    <message>
        <source>Searching %1</source>
        <translation>Buscando en %1</translation>
    </message>
    <message>
        <source>The search did not finish, so it may have missed any block.</source>
        <translation>La búsqueda no terminó, así que puede faltar cualquier bloque.</translation>
    </message>
    <message>
        <source>A block of fewer than %1 addresses may have been missed, unless it is near another or at a round address. In a range of up to %2 addresses, each is tried.</source>
        <translation>Puede faltar un bloque de menos de %1 direcciones, salvo que esté cerca de otro o en una dirección redonda. En un rango de hasta %2 direcciones se prueban todas.</translation>
    </message>
    <message>
        <source>To save time, only the likeliest addresses were tried in %1. Give such a range to have it searched.</source>
        <translation>Para ahorrar tiempo, en %1 solo se probaron las direcciones más probables. Dé uno de esos rangos para buscar en él.</translation>
    </message>
    <message>
        <source>Server ID</source>
        <translation>ID del servidor</translation>
    </message>
    <message>
        <source>Modbus ASCII needs a serial port, raw:// or rfc2217://. It cannot pass through tcp://.</source>
        <translation>Modbus ASCII necesita un puerto serie, raw:// o rfc2217://. No puede pasar por tcp://.</translation>
    </message>
    <message>
        <source>%1 speaks Telnet, but takes no speed or format by RFC 2217. Set them on the terminal server.</source>
        <translation>%1 habla Telnet, pero no acepta velocidad ni formato por RFC 2217. Ajústelos en el servidor de terminales.</translation>
    </message>
    <message>
        <source>%1 did not take the speed or the format. Choose one that its port has.</source>
        <translation>%1 no aceptó la velocidad o el formato. Elija uno que tenga su puerto.</translation>
    </message>
    <message>
        <source>RTS can be keyed only on this computer&apos;s own serial ports.</source>
        <translation>RTS solo se puede conmutar en los puertos serie de esta computadora.</translation>
    </message>
    <message>
        <source>%1 is in Telnet mode, which changes some bytes. Use %2, or put the terminal server in raw mode.</source>
        <translation>%1 está en modo Telnet, que cambia algunos bytes. Use %2, o ponga el servidor de terminales en modo raw.</translation>
    </message>
    <message>
        <source>column &quot;%1&quot; gives other addresses in these rows: %2.</source>
        <translation>la columna &quot;%1&quot; da otras direcciones en estas filas: %2.</translation>
    </message>
    <message>
        <source>column %1 has no heading, and is not used.</source>
        <translation>la columna %1 no tiene encabezado, y no se usa.</translation>
    </message>
    <message>
        <source>columns %1 have no heading, and are not used.</source>
        <translation>las columnas %1 no tienen encabezado, y no se usan.</translation>
    </message>
    <message>
        <source>column &quot;%1&quot; holds %2, which are no types. Say what each stands for, with its scale if it has one, or leave the column out.</source>
        <translation>la columna &quot;%1&quot; contiene %2, que no son tipos. Diga qué significa cada uno, con su escala si la tiene, u omita la columna.</translation>
    </message>
    <message>
        <source>column &quot;%1&quot; is taken to hold functions: 3 for holding registers, and 4 for input registers. Some lists mean the reverse.</source>
        <translation>se entiende que la columna &quot;%1&quot; contiene funciones: 3 para registros de retención y 4 para registros de entrada. En algunas listas es al revés.</translation>
    </message>
    <message>
        <source>Order of the bytes</source>
        <translation>Orden de los bytes</translation>
    </message>
    <message>
        <source>Last address</source>
        <translation>Última dirección</translation>
    </message>
    <message>
        <source>Deadband</source>
        <translation>Banda muerta</translation>
    </message>
    <message>
        <source>Decimal places in the raw value</source>
        <translation>Decimales en el valor bruto</translation>
    </message>
    <message>
        <source>Name, where it has none</source>
        <translation>Nombre, si no lo tiene</translation>
    </message>
    <message>
        <source>several columns have &quot;%1&quot;. Say which one to correct, as in %2.</source>
        <translation>varias columnas tienen &quot;%1&quot;. Diga cuál corregir, como en %2.</translation>
    </message>
    <message>
        <source>To read a cell as another, give --correct %2. To leave a column out, give --columns HEADING=ignore. To leave rows out, give --skip-rows %1, or --skip-bad-rows for all that have an error.</source>
        <translation>Para leer una celda como otra, dé --correct %2. Para omitir una columna, dé --columns ENCABEZADO=ignore. Para omitir filas, dé --skip-rows %1, o --skip-bad-rows para todas las que tengan un error.</translation>
    </message>
    <message>
        <source>this row and the next may be the halves of one value. They are read as two</source>
        <translation>esta fila y la siguiente pueden ser las mitades de un valor. Se leen como dos</translation>
    </message>
    <message>
        <source>it is one more register of the value above it, and is read with that</source>
        <translation>es otro registro del valor de arriba, y se lee con él</translation>
    </message>
    <message>
        <source>it is the second half of the value above it, and is read with that</source>
        <translation>es la segunda mitad del valor de arriba, y se lee con él</translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) with no address left out, as titles or remarks: %1</source>
        <translation>
            <numerusform>%n fila sin dirección omitida, como título o comentario: %1</numerusform>
            <numerusform>%n filas sin dirección omitidas, como títulos o comentarios: %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n reserved row(s) left out: %1</source>
        <translation>
            <numerusform>%n fila reservada omitida: %1</numerusform>
            <numerusform>%n filas reservadas omitidas: %1</numerusform>
        </translation>
    </message>
    <message>
        <source>rows %1</source>
        <translation>filas %1</translation>
    </message>
    <message>
        <source>column &quot;%1&quot; is empty in most rows. Each of those takes the cell above it.</source>
        <translation>la columna &quot;%1&quot; está vacía en la mayoría de las filas. Cada una de ellas toma la celda de arriba.</translation>
    </message>
    <message>
        <source>The table is %1, as &quot;%2&quot; says.</source>
        <translation>La tabla es %1, como dice &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; counts bytes.</source>
        <translation>&quot;%1&quot; cuenta bytes.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; counts bits.</source>
        <translation>&quot;%1&quot; cuenta bits.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is taken to multiply. In many lists, a scale of 10 or 100 divides.</source>
        <translation>se entiende que &quot;%1&quot; multiplica. En muchas listas, una escala de 10 o 100 divide.</translation>
    </message>
    <message numerus="yes">
        <source>(and in %n more row(s))</source>
        <translation>
            <numerusform>(y en %n fila más)</numerusform>
            <numerusform>(y en %n filas más)</numerusform>
        </translation>
    </message>
    <message>
        <source>left out: %1</source>
        <translation>omitida: %1</translation>
    </message>
    <message>
        <source>the name is repeated, so the address was added to it</source>
        <translation>el nombre se repite, así que se le añadió la dirección</translation>
    </message>
    <message>
        <source>every row was left out.</source>
        <translation>se omitieron todas las filas.</translation>
    </message>
    <message>
        <source>it has more cells than there are headings. The last are not used</source>
        <translation>tiene más celdas que encabezados. Las últimas no se usan</translation>
    </message>
    <message>
        <source>type bool is read as a whole register that is not 0. It may be a coil or a discrete input instead.</source>
        <translation>el tipo bool se lee como un registro entero distinto de 0. También puede ser una bobina o una entrada discreta.</translation>
    </message>
    <message>
        <source>the number in a string&apos;s type is taken to count characters, since the next address leaves no room for more</source>
        <translation>se entiende que el número en el tipo de un texto cuenta caracteres, porque la dirección siguiente no deja lugar para más</translation>
    </message>
    <message>
        <source>the number in a string&apos;s type is taken to count registers, of two characters each</source>
        <translation>se entiende que el número en el tipo de un texto cuenta registros, de dos caracteres cada uno</translation>
    </message>
    <message>
        <source>a string with no length is taken to reach the next address</source>
        <translation>se entiende que un texto sin longitud llega hasta la dirección siguiente</translation>
    </message>
    <message>
        <source>type %1 takes %2, not %3 registers</source>
        <translation>el tipo %1 ocupa %2, no %3 registros</translation>
    </message>
    <message>
        <source>it takes %1 registers, and has no type.</source>
        <translation>ocupa %1 registros, y no tiene tipo.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is taken as CDAB: the low word first, and the high byte first in each word. It may be DCBA instead.</source>
        <translation>&quot;%1&quot; se toma como CDAB: primero la palabra baja, y en cada palabra primero el byte alto. También puede ser DCBA.</translation>
    </message>
    <message>
        <source>a type of 8 bits is read as its whole register</source>
        <translation>un tipo de 8 bits se lee como su registro entero</translation>
    </message>
    <message>
        <source>the threshold is left out, since it is no whole number of raw counts</source>
        <translation>se omite el umbral, porque no es un número entero de cuentas brutas</translation>
    </message>
    <message>
        <source>a scale of 0 is taken as 1</source>
        <translation>una escala de 0 se toma como 1</translation>
    </message>
    <message>
        <source>this gives a scale of %1, and another column gives %2</source>
        <translation>esto da una escala de %1, y otra columna da %2</translation>
    </message>
    <message>
        <source>the scale is taken from the unit, as 0.1 from 0.1V or from V/10</source>
        <translation>la escala se toma de la unidad, como 0.1 de 0.1V o de V/10</translation>
    </message>
    <message>
        <source>its addresses are two apart, and it gives no type. Each value is taken as one register, but it may take two.</source>
        <translation>sus direcciones van de dos en dos, y no da ningún tipo. Cada valor se toma como un registro, pero puede ocupar dos.</translation>
    </message>
    <message>
        <source>a Kepware list does not say its word order. It is taken as ABCD, but Kepware&apos;s default is the low word first, CDAB.</source>
        <translation>una lista de Kepware no dice su orden de palabras. Se toma como ABCD, pero por defecto Kepware pone primero la palabra baja, CDAB.</translation>
    </message>
    <message>
        <source>Values of several registers are taken high word first (ABCD). They may have another order.</source>
        <translation>Los valores de varios registros se toman con la palabra alta primero (ABCD). Pueden tener otro orden.</translation>
    </message>
    <message>
        <source>a file of list layouts</source>
        <translation>un archivo de disposiciones de listas</translation>
    </message>
    <message>
        <source>Only the layout of a list with headings can be saved.</source>
        <translation>Solo se puede guardar la disposición de una lista con encabezados.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an IEC type, such as M_SP_NA_1, M_ME_NC_1 or 13</source>
        <translation>&quot;%1&quot; no es un tipo IEC, como M_SP_NA_1, M_ME_NC_1 o 13</translation>
    </message>
    <message>
        <source>an apostrophe is put before a text that a spreadsheet would take for a formula</source>
        <translation>se antepone un apóstrofo a un texto que una hoja de cálculo tomaría por una fórmula</translation>
    </message>
    <message>
        <source>Slave %1 on %2 answers, but its reply cannot be trusted: %3.</source>
        <translation>El esclavo %1 en %2 responde, pero su respuesta no es fiable: %3.</translation>
    </message>
    <message>
        <source>its %1 is %2, not %3</source>
        <translation>su %1 es %2, no %3</translation>
    </message>
    <message>
        <source>function code</source>
        <translation>código de función</translation>
    </message>
    <message>
        <source>its exception code is missing, is 0, or has bytes after it</source>
        <translation>su código de excepción falta, es 0, o tiene bytes detrás</translation>
    </message>
    <message>
        <source>byte count</source>
        <translation>cuenta de bytes</translation>
    </message>
    <message>
        <source>number of data bytes</source>
        <translation>número de bytes de datos</translation>
    </message>
    <message>
        <source>address</source>
        <translation>dirección</translation>
    </message>
    <message>
        <source>value or count</source>
        <translation>valor o cantidad</translation>
    </message>
    <message>
        <source>it is an RTU frame. Give the port as raw://</source>
        <translation>es una trama RTU. Dé el puerto como raw://</translation>
    </message>
    <message>
        <source>it has only %1 bytes</source>
        <translation>solo tiene %1 bytes</translation>
    </message>
    <message>
        <source>protocol number</source>
        <translation>número de protocolo</translation>
    </message>
    <message>
        <source>transaction number</source>
        <translation>número de transacción</translation>
    </message>
    <message>
        <source>length field</source>
        <translation>campo de longitud</translation>
    </message>
    <message>
        <source>unit number</source>
        <translation>número de unidad</translation>
    </message>
    <message>
        <source>slave ID</source>
        <translation>ID de esclavo</translation>
    </message>
    <message>
        <source>the two bytes of its CRC are in the wrong order</source>
        <translation>los dos bytes de su CRC están en orden inverso</translation>
    </message>
    <message>
        <source>Slave %1 on %2 answers with bytes that are not Modbus TCP. If it is a terminal server, use raw://.</source>
        <translation>El esclavo %1 en %2 responde con bytes que no son Modbus TCP. Si es un servidor de terminales, use raw://.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a port. Give a serial port such as /dev/ttyUSB0 or COM3, tcp://HOST:PORT, raw://HOST:PORT or rfc2217://HOST:PORT, with a port number from 1 to 65535.</source>
        <translation>&quot;%1&quot; no es un puerto. Dé un puerto serie como /dev/ttyUSB0 o COM3, tcp://HOST:PUERTO, raw://HOST:PUERTO o rfc2217://HOST:PUERTO, con un número de puerto de 1 a 65535.</translation>
    </message>
    <message>
        <source>Slave %1 missed a request that came right after a reply. Puente now pauses for %2 ms after each reply.</source>
        <translation>El esclavo %1 perdió una petición que llegó justo después de una respuesta. Ahora Puente espera %2 ms después de cada respuesta.</translation>
    </message>
    <message>
        <source>Slave %1 ignores long reads. Puente now asks it for at most %2 registers at once.</source>
        <translation>El esclavo %1 ignora las lecturas largas. Ahora Puente le pide como máximo %2 registros a la vez.</translation>
    </message>
    <message>
        <source>%1: an address must be from 0 to 65535, not &quot;%2&quot;.</source>
        <translation>%1: una dirección debe ir de 0 a 65535, no &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>%1: a string has at most %2 registers.</source>
        <translation>%1: un texto tiene como máximo %2 registros.</translation>
    </message>
    <message>
        <source>%1 does not hold whole values of type %2, which takes %3 registers.</source>
        <translation>%1 no contiene valores completos de tipo %2, que ocupa %3 registros.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not of the form TABLE:FIRST-LAST, such as holding_register:100-109. The tables are: %2.</source>
        <translation>&quot;%1&quot; no tiene la forma TABLA:PRIMERA-ÚLTIMA, como holding_register:100-109. Las tablas son: %2.</translation>
    </message>
    <message>
        <source>%1: the last address is below the first.</source>
        <translation>%1: la última dirección es menor que la primera.</translation>
    </message>
    <message>
        <source>It answers with bytes that are not Modbus TCP. If it is a terminal server, use raw://.</source>
        <translation>Responde con bytes que no son Modbus TCP. Si es un servidor de terminales, use raw://.</translation>
    </message>
    <message>
        <source>If the speed is not known, try them all (--baud auto).</source>
        <translation>Si no conoce la velocidad, pruébelas todas (--baud auto).</translation>
    </message>
    <message>
        <source>%1 must be a number such as 12.5, or a ramp such as 0..100/30, not &quot;%2&quot;.</source>
        <translation>%1 debe ser un número como 12.5, o una rampa como 0..100/30, no &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>The map has no IEC point under ASDU address %1.</source>
        <translation>El mapa no tiene ningún punto IEC con la dirección ASDU %1.</translation>
    </message>
    <message>
        <source>The map has no point with a Modbus address.</source>
        <translation>El mapa no tiene ningún punto con dirección Modbus.</translation>
    </message>
    <message>
        <source>IOA %1 needs a longer address field. Give iec.ioa_size=3.</source>
        <translation>La IOA %1 necesita un campo de dirección más largo. Dé iec.ioa_size=3.</translation>
    </message>
    <message>
        <source>A ramp takes from 0.1 to 1,000,000 seconds.</source>
        <translation>Una rampa dura de 0.1 a 1 000 000 segundos.</translation>
    </message>
    <message>
        <source>A virtual board&apos;s port can be pty, a serial port, tcp:// or raw://.</source>
        <translation>El puerto de una tarjeta virtual puede ser pty, un puerto serie, tcp:// o raw://.</translation>
    </message>
    <message>
        <source>%1 behind that host may be an original alarm board, which would take a request to unit 255 for its config frame. So Puente sends none.</source>
        <translation>%1, detrás de ese host, puede ser una tarjeta de alarmas original, que tomaría una petición a la unidad 255 por su trama de configuración. Por eso Puente no envía ninguna.</translation>
    </message>
    <message>
        <source>%1 on that port may be an original alarm board, which ASCII frames would put out of step. So Puente sends none.</source>
        <translation>%1, en ese puerto, puede ser una tarjeta de alarmas original, que las tramas ASCII desincronizarían. Por eso Puente no envía ninguna.</translation>
    </message>
    <message>
        <source>only a Modbus device that has no profile can speak ASCII</source>
        <translation>solo un dispositivo Modbus sin perfil puede hablar ASCII</translation>
    </message>
    <message>
        <source>Only a device that has a point map can be simulated.</source>
        <translation>Solo se puede simular un dispositivo que tenga un mapa de puntos.</translation>
    </message>
    <message>
        <source>it is compressed. Unpack it first.</source>
        <translation>está comprimido. Descomprímalo primero.</translation>
    </message>
    <message numerus="yes">
        <source>none of its %n packet(s) holds Modbus or IEC 60870-5.</source>
        <translation>
            <numerusform>su %n paquete no contiene Modbus ni IEC 60870-5.</numerusform>
            <numerusform>ninguno de sus %n paquetes contiene Modbus ni IEC 60870-5.</numerusform>
        </translation>
    </message>
    <message>
        <source>The capture ends in the middle of a packet. All before that was read.</source>
        <translation>La captura termina en medio de un paquete. Se leyó todo lo anterior.</translation>
    </message>
    <message>
        <source>sub-function %1</source>
        <translation>subfunción %1</translation>
    </message>
    <message>
        <source>Sub-function</source>
        <translation>Subfunción</translation>
    </message>
    <message>
        <source>reads %1, writes %2</source>
        <translation>lee %1, escribe %2</translation>
    </message>
    <message>
        <source>Read exception status</source>
        <translation>Leer el estado de excepción</translation>
    </message>
    <message>
        <source>Diagnostics</source>
        <translation>Diagnóstico</translation>
    </message>
    <message>
        <source>Get the event counter</source>
        <translation>Obtener el contador de eventos</translation>
    </message>
    <message>
        <source>Get the event log</source>
        <translation>Obtener el registro de eventos</translation>
    </message>
    <message>
        <source>Report server ID</source>
        <translation>Informar el ID del servidor</translation>
    </message>
    <message>
        <source>Read a file record</source>
        <translation>Leer un registro de archivo</translation>
    </message>
    <message>
        <source>Write a file record</source>
        <translation>Escribir un registro de archivo</translation>
    </message>
    <message>
        <source>Mask write a register</source>
        <translation>Escribir un registro con máscara</translation>
    </message>
    <message>
        <source>Read and write registers</source>
        <translation>Leer y escribir registros</translation>
    </message>
    <message>
        <source>Read a FIFO queue</source>
        <translation>Leer una cola FIFO</translation>
    </message>
    <message>
        <source>Read device identification</source>
        <translation>Leer la identificación del dispositivo</translation>
    </message>
    <message>
        <source>Vendor</source>
        <translation>Fabricante</translation>
    </message>
    <message>
        <source>Product code</source>
        <translation>Código de producto</translation>
    </message>
    <message>
        <source>Revision</source>
        <translation>Revisión</translation>
    </message>
    <message>
        <source>Vendor&apos;s address</source>
        <translation>Dirección del fabricante</translation>
    </message>
    <message>
        <source>Product</source>
        <translation>Producto</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modelo</translation>
    </message>
    <message>
        <source>Application</source>
        <translation>Aplicación</translation>
    </message>
    <message>
        <source>Object %1</source>
        <translation>Objeto %1</translation>
    </message>
    <message>
        <source>the access &quot;%1&quot; is not known, and is taken as read-only.</source>
        <translation>el acceso &quot;%1&quot; no se conoce, y se toma como de solo lectura.</translation>
    </message>
    <message>
        <source>There is no point named &quot;%1&quot; that can be read. There are: %2.</source>
        <translation>No hay ningún punto llamado &quot;%1&quot; que se pueda leer. Hay: %2.</translation>
    </message>
    <message>
        <source>Only Modbus ASCII fits in 7 data bits. Choose that framing, or a format such as 8N1.</source>
        <translation>Solo Modbus ASCII cabe en 7 bits de datos. Elija ese entramado, o un formato como 8N1.</translation>
    </message>
    <message>
        <source>Found %1. Searching %2</source>
        <translation>Encontrado: %1. Buscando en %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is taken for Modbus addresses. It may hold the IOAs of IEC points instead.</source>
        <translation>&quot;%1&quot; se toma por direcciones Modbus. También puede contener las IOA de puntos IEC.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is taken to hold powers of ten: -1 is a scale of 0.1.</source>
        <translation>se entiende que &quot;%1&quot; contiene potencias de diez: -1 es una escala de 0.1.</translation>
    </message>
    <message>
        <source>its table holds bits, so its type is taken as bool</source>
        <translation>su tabla contiene bits, así que su tipo se toma como bool</translation>
    </message>
    <message>
        <source>Only this device, in a capture that has several</source>
        <translation>Solo este dispositivo, en una captura que tiene varios</translation>
    </message>
    <message>
        <source>The capture has several devices: %1. Choose one with --host.</source>
        <translation>La captura tiene varios dispositivos: %1. Elija uno con --host.</translation>
    </message>
    <message>
        <source>%1, a guess: %2</source>
        <translation>%1, una suposición: %2</translation>
    </message>
    <message>
        <source>without column &quot;%1&quot;, each register is read as unsigned, of 16 bits.</source>
        <translation>sin la columna &quot;%1&quot;, cada registro se lee sin signo, de 16 bits.</translation>
    </message>
    <message>
        <source>without column &quot;%1&quot;, each value is read as it is, with no scale.</source>
        <translation>sin la columna &quot;%1&quot;, cada valor se lee tal cual, sin escala.</translation>
    </message>
    <message>
        <source>unless its addresses are register numbers, their table is needed too.</source>
        <translation>si sus direcciones no son números de registro, también hace falta su tabla.</translation>
    </message>
    <message>
        <source>Bit mask</source>
        <translation>Máscara de bits</translation>
    </message>
    <message>
        <source>Has a sign</source>
        <translation>Con signo</translation>
    </message>
    <message>
        <source>a type that ends in LE is taken as DCBA: all its bytes in reverse. Some lists mean another order by it</source>
        <translation>un tipo que termina en LE se toma como DCBA: todos sus bytes al revés. En algunas listas significa otro orden</translation>
    </message>
    <message>
        <source>only a mask of one bit of a register can be kept</source>
        <translation>solo se puede conservar la máscara de un bit de un registro</translation>
    </message>
    <message>
        <source>some of its registers hold the scales of others, as in SunSpec. Puente does not apply those: read them, and type each scale into the map.</source>
        <translation>algunos de sus registros contienen las escalas de otros, como en SunSpec. Puente no las aplica: léalas, y escriba cada escala en el mapa.</translation>
    </message>
    <message>
        <source>%1 is taken for a register number. Some devices have such numbers as wire addresses.</source>
        <translation>%1 se toma por un número de registro. En algunos dispositivos, esos números son direcciones en trama.</translation>
    </message>
    <message>
        <source>these columns hold codes, and are not used: %1. Check that none gives a type, a scale or a bit.</source>
        <translation>estas columnas contienen códigos, y no se usan: %1. Compruebe que ninguna da un tipo, una escala o un bit.</translation>
    </message>
    <message>
        <source>no row has an address in the column that was taken for the addresses.</source>
        <translation>ninguna fila tiene una dirección en la columna que se tomó por la de direcciones.</translation>
    </message>
    <message>
        <source>a field of several bits cannot be kept. To read its whole register, leave out the column of bits</source>
        <translation>no se puede conservar un campo de varios bits. Para leer su registro entero, omita la columna de bits</translation>
    </message>
    <message>
        <source>it gives no type, so it is read as unsigned. A temperature below zero would show as a large number.</source>
        <translation>no da ningún tipo, así que se lee sin signo. Una temperatura bajo cero se vería como un número grande.</translation>
    </message>
    <message>
        <source>The device is behind the Puente gateway that has this slave ID</source>
        <translation>El dispositivo está detrás de la pasarela Puente que tiene este ID de esclavo</translation>
    </message>
    <message>
        <source>Send it with this computer&apos;s time, as types 58 to 64</source>
        <translation>Enviarlo con la hora de este equipo, como los tipos 58 a 64</translation>
    </message>
    <message>
        <source>Show how each device behind a Puente gateway answers, and its last error</source>
        <translation>Mostrar cómo responde cada dispositivo de una pasarela Puente, y su último error</translation>
    </message>
    <message>
        <source>Give IEC types and IOAs to a Modbus map; with --port, load it into a gateway too</source>
        <translation>Dar tipos IEC e IOA a un mapa Modbus; con --port, cargarlo además en una pasarela</translation>
    </message>
    <message>
        <source>Add a command for each point that can be read and written</source>
        <translation>Añadir un mando por cada punto que se puede leer y escribir</translation>
    </message>
    <message>
        <source>Add a point for each device, which is on while it answers</source>
        <translation>Añadir un punto por dispositivo, activo mientras este responde</translation>
    </message>
    <message>
        <source>Send a single, double or step command</source>
        <translation>Enviar un mando simple, doble o de paso</translation>
    </message>
    <message>
        <source>Send a set point or a bitstring</source>
        <translation>Enviar una consigna o una cadena de bits</translation>
    </message>
    <message>
        <source>Last error of slave %1. %2</source>
        <translation>Último error del esclavo %1. %2</translation>
    </message>
    <message>
        <source>with a time tag</source>
        <translation>con marca de tiempo</translation>
    </message>
    <message>
        <source>Name a file for the map, so that you have a copy of what the gateway gets.</source>
        <translation>Indique un archivo para el mapa, para tener una copia de lo que recibe la pasarela.</translation>
    </message>
    <message>
        <source>it takes none over the network until it has an access key. Set one over a serial cable, or on that computer itself</source>
        <translation>no acepta ninguno por la red hasta que tenga una clave de acceso. Póngale una por un cable serie, o desde ese mismo equipo</translation>
    </message>
    <message>
        <source>it runs on a computer, which has no inputs for that kind of board</source>
        <translation>funciona en un equipo, que no tiene entradas para ese tipo de tarjeta</translation>
    </message>
    <message>
        <source>Slave %1 does not tell this. That needs a gateway with newer Puente firmware.</source>
        <translation>El esclavo %1 no informa de esto. Hace falta una pasarela con firmware Puente más reciente.</translation>
    </message>
    <message>
        <source>Reading %1</source>
        <translation>Lectura de %1</translation>
    </message>
    <message>
        <source>Writing %1</source>
        <translation>Escritura de %1</translation>
    </message>
    <message>
        <source>%1 s ago</source>
        <translation>hace %1 s</translation>
    </message>
    <message>
        <source>%1 min ago</source>
        <translation>hace %1 min</translation>
    </message>
    <message>
        <source>%1 h ago</source>
        <translation>hace %1 h</translation>
    </message>
    <message>
        <source>The device answers, so check that point&apos;s table and address in the map.</source>
        <translation>El dispositivo responde, así que revise la tabla y la dirección de ese punto en el mapa.</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Estado</translation>
    </message>
    <message>
        <source>Replies</source>
        <translation>Respuestas</translation>
    </message>
    <message>
        <source>Timeouts</source>
        <translation>Sin respuesta</translation>
    </message>
    <message>
        <source>Damaged</source>
        <translation>Dañadas</translation>
    </message>
    <message>
        <source>Exceptions</source>
        <translation>Excepciones</translation>
    </message>
    <message>
        <source>Silent</source>
        <translation>No responde</translation>
    </message>
    <message>
        <source>Not asked yet</source>
        <translation>Aún sin consultar</translation>
    </message>
    <message>
        <source>Answering</source>
        <translation>Responde</translation>
    </message>
    <message>
        <source>Nothing was sent: this is the gateway&apos;s Modbus TCP port. For IEC requests, connect to its IEC 104 port as an outstation.</source>
        <translation>No se envió nada: este es el puerto Modbus TCP de la pasarela. Para peticiones IEC, conéctese a su puerto IEC 104 como estación remota.</translation>
    </message>
    <message>
        <source>Link address %1 on %2 is a balanced outstation, and takes no polls. Choose the balanced link (iec.balanced=true).</source>
        <translation>La dirección de enlace %1 en %2 es una estación balanceada y no admite sondeos. Elija el enlace balanceado (iec.balanced=true).</translation>
    </message>
    <message>
        <source>Link address %1 on %2 does not answer as a balanced outstation. Check the cable, iec.link_address and its size, the speed and format, and that it is balanced.</source>
        <translation>La dirección de enlace %1 en %2 no responde como estación balanceada. Revise el cable, iec.link_address y su tamaño, la velocidad y el formato, y que sea balanceada.</translation>
    </message>
    <message>
        <source>Controlled station, balanced transmission, FT1.2</source>
        <translation>Estación controlada, transmisión balanceada, FT1.2</translation>
    </message>
    <message>
        <source>Up to 4 masters. Sizes 2, 2, 3. k = 12, w = 8, t1 = 15 s, t2 = 10 s, t3 = 20 s. Events are kept until acknowledged; an overflow is flagged at the highest free IOA of 3 octets.</source>
        <translation>Hasta 4 maestros. Tamaños 2, 2, 3. k = 12, w = 8, t1 = 15 s, t2 = 10 s, t3 = 20 s. Los eventos se guardan hasta que se confirman; un desbordamiento se señala en la IOA libre más alta de 3 octetos.</translation>
    </message>
    <message>
        <source>the gateway marks it %1; give it a wider range in the map</source>
        <translation>la pasarela lo marca %1; dele un rango más amplio en el mapa</translation>
    </message>
    <message>
        <source>A step command must be higher or lower, not &quot;%1&quot;.</source>
        <translation>Un mando de paso debe ser higher (subir) o lower (bajar), no &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>Step command %1 to %2</source>
        <translation>Mando de paso %1 a %2</translation>
    </message>
    <message>
        <source>Threshold of %1 to %2</source>
        <translation>Umbral de %1 a %2</translation>
    </message>
    <message>
        <source>ASDU address %1 means every station, and a command goes to one.</source>
        <translation>La dirección de ASDU %1 significa todas las estaciones, y un mando va a una sola.</translation>
    </message>
    <message>
        <source>A bitstring command has no select.</source>
        <translation>Un mando de cadena de bits no tiene selección.</translation>
    </message>
    <message>
        <source>The outstation gave a negative confirmation. Its clock may not be set, or may be in another time zone. It may also need a select first, or be busy.</source>
        <translation>La estación dio una confirmación negativa. Puede que su reloj no esté en hora o use otra zona horaria. También puede necesitar antes una selección, o estar ocupada.</translation>
    </message>
    <message>
        <source>The outstation gave a negative confirmation. The value may be out of its range. It may also need a select first, be busy, or have had no answer from the equipment.</source>
        <translation>La estación dio una confirmación negativa. Puede que el valor esté fuera de su rango. También puede necesitar antes una selección, estar ocupada o no haber recibido respuesta del equipo.</translation>
    </message>
    <message>
        <source>The outstation sent a malformed ASDU, where the interrogation should have ended. The values may not be all that it has.</source>
        <translation>La estación envió una ASDU mal formada donde debía terminar la interrogación. Puede que falten valores.</translation>
    </message>
    <message>
        <source>ASDU address %1 refused it.</source>
        <translation>La dirección de ASDU %1 lo rechazó.</translation>
    </message>
    <message>
        <source>A gateway can serve none of these points.</source>
        <translation>Una pasarela no puede servir ninguno de estos puntos.</translation>
    </message>
    <message>
        <source>The last IOA would be above %1. Choose a lower first one.</source>
        <translation>La última IOA pasaría de %1. Elija una primera más baja.</translation>
    </message>
    <message>
        <source>left out, since no IEC type fits.</source>
        <translation>se omite, porque ningún tipo IEC sirve.</translation>
    </message>
    <message>
        <source>left out, since a gateway holds at most %1 points.</source>
        <translation>se omite, porque una pasarela admite como máximo %1 puntos.</translation>
    </message>
    <message>
        <source>can be written too, but SCADA only reads it unless commands are added.</source>
        <translation>también se puede escribir, pero el SCADA solo lo lee si no se añaden mandos.</translation>
    </message>
    <message>
        <source>An IOA above 65535 needs iec.ioa_size=3 on the gateway.</source>
        <translation>Una IOA mayor que 65535 necesita iec.ioa_size=3 en la pasarela.</translation>
    </message>
    <message>
        <source>SCADA gets</source>
        <translation>El SCADA recibe</translation>
    </message>
    <message>
        <source>give the point an IOA first</source>
        <translation>asigne antes una IOA al punto</translation>
    </message>
    <message>
        <source>Sent as</source>
        <translation>Se envía como</translation>
    </message>
    <message>
        <source>IEC full scale</source>
        <translation>Fondo de escala IEC</translation>
    </message>
    <message>
        <source>IEC step</source>
        <translation>Paso IEC</translation>
    </message>
    <message>
        <source>IEC deadband</source>
        <translation>Banda muerta IEC</translation>
    </message>
    <message>
        <source>Health of slave</source>
        <translation>Estado del esclavo</translation>
    </message>
    <message>
        <source>Raw count</source>
        <translation>Cuenta en bruto</translation>
    </message>
    <message>
        <source>Value in its units</source>
        <translation>Valor en sus unidades</translation>
    </message>
    <message>
        <source>Through a gateway, Puente sends only Modbus reads. To write, give the point an IEC command.</source>
        <translation>A través de una pasarela, Puente solo envía lecturas Modbus. Para escribir, asigne al punto un mando IEC.</translation>
    </message>
    <message>
        <source>Another program is reading through this gateway. Try again.</source>
        <translation>Otro programa está leyendo a través de esta pasarela. Inténtelo de nuevo.</translation>
    </message>
    <message>
        <source>Slave %1 cannot read devices for Puente. That needs a gateway with newer Puente firmware.</source>
        <translation>El esclavo %1 no puede leer dispositivos para Puente. Hace falta una pasarela con firmware Puente más reciente.</translation>
    </message>
    <message>
        <source>The gateway has not made the read. It may be busy with a command.</source>
        <translation>La pasarela no ha hecho la lectura. Puede estar ocupada con un mando.</translation>
    </message>
    <message>
        <source>Behind the gateway, slave %1: %2</source>
        <translation>Detrás de la pasarela, esclavo %1: %2</translation>
    </message>
    <message>
        <source>Puente converter service %1</source>
        <translation>Servicio conversor Puente %1</translation>
    </message>
    <message>
        <source>Choose %1, and send the engineering value</source>
        <translation>Elija %1 y envíe el valor en unidades de ingeniería</translation>
    </message>
    <message>
        <source>a gateway holds at most %1 of these values</source>
        <translation>una pasarela admite como máximo %1 de estos valores</translation>
    </message>
    <message>
        <source>ON while it is silent</source>
        <translation>ON mientras no responde</translation>
    </message>
    <message>
        <source>ON while it answers</source>
        <translation>ON mientras responde</translation>
    </message>
    <message>
        <source>the bit, inverted</source>
        <translation>el bit, invertido</translation>
    </message>
    <message>
        <source>the bit</source>
        <translation>el bit</translation>
    </message>
    <message>
        <source>the value in %1</source>
        <translation>el valor en %1</translation>
    </message>
    <message>
        <source>No point in the map has an iec address, so a gateway would serve nothing. &quot;puentectl map assign&quot; gives them one.</source>
        <translation>Ningún punto del mapa tiene dirección iec, así que una pasarela no serviría nada. &quot;puentectl map assign&quot; se la asigna.</translation>
    </message>
    <message>
        <source>moving</source>
        <translation>en movimiento</translation>
    </message>
    <message>
        <source>carry, CY</source>
        <translation>acarreo, CY</translation>
    </message>
    <message>
        <source>adjusted, CA</source>
        <translation>ajustado, CA</translation>
    </message>
    <message>
        <source>HIGHER</source>
        <translation>SUBIR</translation>
    </message>
    <message>
        <source>LOWER</source>
        <translation>BAJAR</translation>
    </message>
    <message>
        <source>summer time</source>
        <translation>horario de verano</translation>
    </message>
    <message>
        <source>neither on nor off: intermediate (0)</source>
        <translation>ni activo ni inactivo: intermedio (0)</translation>
    </message>
    <message>
        <source>neither on nor off: faulty (3)</source>
        <translation>ni activo ni inactivo: en fallo (3)</translation>
    </message>
    <message>
        <source>a health point is a single point with no Modbus address</source>
        <translation>un punto de estado de dispositivo es un punto simple sin dirección Modbus</translation>
    </message>
    <message>
        <source>a bitstring is always sent raw</source>
        <translation>una cadena de bits siempre se envía en bruto</translation>
    </message>
    <message>
        <source>a normalized engineering value needs its full scale: the value that 1.0 stands for</source>
        <translation>un valor de ingeniería normalizado necesita su fondo de escala: el valor que representa 1.0</translation>
    </message>
    <message>
        <source>this has an effect only on a normalized engineering value</source>
        <translation>solo tiene efecto en un valor de ingeniería normalizado</translation>
    </message>
    <message>
        <source>the step must be above 0</source>
        <translation>el paso debe ser mayor que 0</translation>
    </message>
    <message>
        <source>this has an effect only on an engineering value that is sent as a whole number</source>
        <translation>solo tiene efecto en un valor de ingeniería que se envía como número entero</translation>
    </message>
    <message>
        <source>the deadband cannot be negative</source>
        <translation>la banda muerta no puede ser negativa</translation>
    </message>
    <message>
        <source>only a measured value has a deadband</source>
        <translation>solo un valor medido tiene banda muerta</translation>
    </message>
    <message>
        <source>no answer. Check its cable, its slave ID, and the speed and format of the RTU port.</source>
        <translation>sin respuesta. Revise su cable, su ID de esclavo, y la velocidad y el formato del puerto de la RTU.</translation>
    </message>
    <message>
        <source>a damaged reply. Check the speed and format, and that no other device has its slave ID.</source>
        <translation>respuesta dañada. Revise la velocidad y el formato, y que ningún otro dispositivo tenga su ID de esclavo.</translation>
    </message>
    <message>
        <source>From then on, the gateway sends without being polled. It must be alone on its line.</source>
        <translation>A partir de entonces, la pasarela envía sin que la consulten. Debe estar sola en su línea.</translation>
    </message>
    <message>
        <source>The points do not fit in a gateway. Give fewer of them their own &quot;no value&quot; list or limits.</source>
        <translation>Los puntos no caben en una pasarela. Reduzca los que tienen su propia lista de &quot;sin valor&quot; o sus propios límites.</translation>
    </message>
    <message>
        <source>This gateway&apos;s firmware is older. It sends only raw values of the basic types, and cannot do what these need: %1. Give it newer firmware, or leave those out.</source>
        <translation>El firmware de esta pasarela es anterior. Solo envía valores en bruto de los tipos básicos, y no puede hacer lo que necesitan estos: %1. Instálele un firmware más reciente, u omítalos.</translation>
    </message>
    <message>
        <source>%1 can be 0 only on a balanced link.</source>
        <translation>%1 solo puede ser 0 en un enlace balanceado.</translation>
    </message>
    <message>
        <source>%1 must name a slave that no earlier row has.</source>
        <translation>%1 debe indicar un esclavo que no esté en una fila anterior.</translation>
    </message>
    <message>
        <source>iec.originator needs iec.cot_size=2.</source>
        <translation>iec.originator necesita iec.cot_size=2.</translation>
    </message>
    <message>
        <source>balanced</source>
        <translation>balanceado</translation>
    </message>
    <message>
        <source>--allow takes addresses such as 10.0.0.5 or 10.0.0.0/24, not &quot;%1&quot;.</source>
        <translation>--allow admite direcciones como 10.0.0.5 o 10.0.0.0/24, no &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>Give the address to listen on as HOST:PORT, such as 127.0.0.1:2404, not &quot;%1&quot;.</source>
        <translation>Indique la dirección de escucha como HOST:PUERTO, por ejemplo 127.0.0.1:2404, no &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>Other computers can reach %1. Say which of them may connect, with --allow.</source>
        <translation>Otros equipos pueden llegar a %1. Indique cuáles pueden conectarse, con --allow.</translation>
    </message>
    <message>
        <source>--iec104 and --modbus-tcp go only with Puente firmware.</source>
        <translation>--iec104 y --modbus-tcp solo se usan con firmware Puente.</translation>
    </message>
    <message>
        <source>A simulated outstation is unbalanced. For a balanced one, simulate a gateway.</source>
        <translation>Una estación simulada es no balanceada. Para una balanceada, simule una pasarela.</translation>
    </message>
    <message>
        <source>the gateway&apos;s devices</source>
        <translation>los dispositivos de la pasarela</translation>
    </message>
    <message>
        <source>a read through the gateway</source>
        <translation>una lectura a través de la pasarela</translation>
    </message>
    <message>
        <source>Serve %1 to SCADA</source>
        <translation>Servir %1 al SCADA</translation>
    </message>
    <message>
        <source>Add to the gateway…</source>
        <translation>Añadir a la pasarela…</translation>
    </message>
    <message>
        <source>Gateway</source>
        <translation>Pasarela</translation>
    </message>
    <message>
        <source>Slave ID behind it</source>
        <translation>ID de esclavo tras ella</translation>
    </message>
    <message>
        <source>First IOA</source>
        <translation>Primera IOA</translation>
    </message>
    <message>
        <source>%1 has not answered yet, so its points are not known.</source>
        <translation>%1 aún no ha respondido, así que no se conocen sus puntos.</translation>
    </message>
    <message>
        <source>The gateway polls at %1, and the device is at %2. Change one of them.</source>
        <translation>La pasarela sondea a %1 y el dispositivo está a %2. Cambie uno de los dos.</translation>
    </message>
    <message numerus="yes">
        <source>%n point(s) get an IOA. Nothing is written until you have reviewed it.</source>
        <translation>
            <numerusform>%n punto recibe una IOA. No se escribe nada hasta que lo revise.</numerusform>
            <numerusform>%n puntos reciben una IOA. No se escribe nada hasta que lo revise.</numerusform>
        </translation>
    </message>
    <message>
        <source>The site has no gateway.</source>
        <translation>El sitio no tiene ninguna pasarela.</translation>
    </message>
    <message>
        <source>Connect one, or add one to the plan, and try again.</source>
        <translation>Conecte una o añádala al plan, e inténtelo de nuevo.</translation>
    </message>
    <message>
        <source>a gateway checks the limits of a set point only if it is sent in its units</source>
        <translation>una pasarela solo comprueba los límites de una consigna si se envía en sus unidades</translation>
    </message>
    <message>
        <source>With --commands: only for these points</source>
        <translation>Con --commands: solo para estos puntos</translation>
    </message>
    <message>
        <source>Add the device to this map of the gateway, which has the others</source>
        <translation>Añadir el dispositivo a este mapa de la pasarela, que tiene los demás</translation>
    </message>
    <message>
        <source>Some points of %1 name no slave. Make that map again, with --device.</source>
        <translation>Algunos puntos de %1 no indican esclavo. Vuelva a hacer ese mapa, con --device.</translation>
    </message>
    <message>
        <source>The map has no point &quot;%1&quot; that can be read and written.</source>
        <translation>El mapa no tiene ningún punto &quot;%1&quot; que se pueda leer y escribir.</translation>
    </message>
    <message>
        <source>To see whether its devices answer, run &quot;puentectl gateway devices&quot;.</source>
        <translation>Para ver si sus dispositivos responden, ejecute &quot;puentectl gateway devices&quot;.</translation>
    </message>
    <message>
        <source>Communication with the device</source>
        <translation>Comunicación con el dispositivo</translation>
    </message>
    <message>
        <source>Communication with slave %1</source>
        <translation>Comunicación con el esclavo %1</translation>
    </message>
    <message>
        <source>Lost</source>
        <comment>communication</comment>
        <translation>Perdida</translation>
    </message>
    <message>
        <source>Working</source>
        <comment>communication</comment>
        <translation>Correcta</translation>
    </message>
    <message>
        <source>SCADA can write any value that the register holds. To limit that, give it a write minimum and maximum.</source>
        <translation>el SCADA puede escribir cualquier valor que quepa en el registro. Para limitarlo, dele un mínimo y un máximo de escritura.</translation>
    </message>
    <message>
        <source>in its units</source>
        <translation>en sus unidades</translation>
    </message>
    <message>
        <source>its port is missing or in use, or it refuses the connection. The service&apos;s log says which.</source>
        <translation>su puerto falta o está en uso, o rechaza la conexión. El registro del servicio dice cuál es el caso.</translation>
    </message>
    <message>
        <source>Pause the device in this site, so that only the gateway polls it</source>
        <translation>Pausar el dispositivo en este sitio, para que solo lo consulte la pasarela</translation>
    </message>
    <message>
        <source>SCADA may write</source>
        <translation>El SCADA puede escribir</translation>
    </message>
    <message>
        <source>kepware, intouch, node-red or fuxa; or json, csv, tsv or xlsx, which the file&apos;s name gives too</source>
        <translation>kepware, intouch, node-red o fuxa; o json, csv, tsv o xlsx, que también se deducen del nombre del archivo</translation>
    </message>
    <message>
        <source>Make a Puente board report chosen values for a time, to test SCADA</source>
        <translation>Hacer que una tarjeta Puente informe valores elegidos por un tiempo, para probar el SCADA</translation>
    </message>
    <message>
        <source>End every force, and any pattern</source>
        <translation>Terminar todo forzado, y cualquier patrón</translation>
    </message>
    <message>
        <source>Give a Puente board a pattern to play for SCADA, and save its record</source>
        <translation>Dar a una tarjeta Puente un patrón que reproducir para el SCADA, y guardar su registro</translation>
    </message>
    <message>
        <source>All points but these</source>
        <translation>Todos los puntos menos estos</translation>
    </message>
    <message>
        <source>The log&apos;s words for a contact that is on</source>
        <translation>Las palabras del registro para un contacto activado</translation>
    </message>
    <message>
        <source>Keep the results in this site&apos;s journal, for the report</source>
        <translation>Guardar los resultados en la bitácora de este sitio, para el informe</translation>
    </message>
    <message>
        <source>The board&apos;s name in that site</source>
        <translation>El nombre de la tarjeta en ese sitio</translation>
    </message>
    <message>
        <source>Save the report, and all that the SCADA engineer needs, in one folder</source>
        <translation>Guardar en una carpeta el informe y todo lo que necesita el ingeniero de SCADA</translation>
    </message>
    <message>
        <source>Run every board of a site as a virtual one, at the same addresses</source>
        <translation>Ejecutar cada tarjeta de un sitio como virtual, con las mismas direcciones</translation>
    </message>
    <message>
        <source>Nothing was sent: the map was made for another register base.</source>
        <translation>No se envió nada: el mapa se hizo para otra base de registros.</translation>
    </message>
    <message>
        <source>Give NAME=VALUE and --for TIME, or only --release.</source>
        <translation>Indique NAME=VALUE y --for TIME, o solo --release.</translation>
    </message>
    <message>
        <source>A force lasts one hour at most.</source>
        <translation>Un forzado dura una hora como máximo.</translation>
    </message>
    <message>
        <source>Left out, since they cannot be forced: %1.</source>
        <translation>Se omiten, porque no se pueden forzar: %1.</translation>
    </message>
    <message>
        <source>The board plays from %1 to %2. Give the port back to SCADA now. Afterwards, export its event log, and run: puentectl prove check %3 LOG</source>
        <translation>La tarjeta reproduce el patrón de %1 a %2. Devuelva ahora el puerto al SCADA. Después, exporte su registro de eventos y ejecute: puentectl prove check %3 LOG</translation>
    </message>
    <message>
        <source>Rows: %1. Tags: %2.</source>
        <translation>Filas: %1. Tags: %2.</translation>
    </message>
    <message>
        <source>Rows with no time or no tag were left out: %1.</source>
        <translation>Filas omitidas por no tener hora o tag: %1.</translation>
    </message>
    <message>
        <source>Give it with --on WORD.</source>
        <translation>Indíquela con --on WORD.</translation>
    </message>
    <message>
        <source>These cannot be simulated: %1.</source>
        <translation>Estos no se pueden simular: %1.</translation>
    </message>
    <message>
        <source>The site has no board to serve.</source>
        <translation>El sitio no tiene ninguna tarjeta que servir.</translation>
    </message>
    <message>
        <source>FORCED</source>
        <translation>FORZADO</translation>
    </message>
    <message>
        <source>That is the value times %1, plus %2.</source>
        <translation>Eso es el valor por %1, más %2.</translation>
    </message>
    <message>
        <source>That is the value times %1. Multiply the tag&apos;s scale by %2.</source>
        <translation>Eso es el valor por %1. Multiplique la escala del tag por %2.</translation>
    </message>
    <message>
        <source>SCADA showed no change.</source>
        <translation>El SCADA no mostró ningún cambio.</translation>
    </message>
    <message>
        <source>The log has no tag of that name.</source>
        <translation>El registro no tiene ningún tag con ese nombre.</translation>
    </message>
    <message>
        <source>The tag %1 moves, but does not follow the pattern. Look for a delay or a filter on it.</source>
        <translation>El tag %1 cambia, pero no sigue el patrón. Busque en él un retardo o un filtro.</translation>
    </message>
    <message>
        <source>The tag %1 does not follow this point. Check its address.</source>
        <translation>El tag %1 no sigue a este punto. Revise su dirección.</translation>
    </message>
    <message>
        <source>Its tag shows %1. Check the tag&apos;s address.</source>
        <translation>Su tag muestra %1. Revise la dirección del tag.</translation>
    </message>
    <message>
        <source>It arrives at the tag of %1. Check both tags&apos; addresses.</source>
        <translation>Llega al tag de %1. Revise las direcciones de ambos tags.</translation>
    </message>
    <message>
        <source>Its value arrives at the tag %1.</source>
        <translation>Su valor llega al tag %1.</translation>
    </message>
    <message>
        <source>SCADA shows the opposite state.</source>
        <translation>El SCADA muestra el estado contrario.</translation>
    </message>
    <message>
        <source>%1 shown as %2</source>
        <translation>%1 se mostró como %2</translation>
    </message>
    <message>
        <source>Wrongly scaled</source>
        <translation>Mal escalado</translation>
    </message>
    <message>
        <source>Missing</source>
        <translation>No llega</translation>
    </message>
    <message>
        <source>The board is playing a pattern. Wait for its end, or release it.</source>
        <translation>La tarjeta está reproduciendo un patrón. Espere a que termine, o libérela.</translation>
    </message>
    <message>
        <source>The board has forced points or a pattern already. Release them first.</source>
        <translation>La tarjeta ya tiene puntos forzados o un patrón. Libérelos primero.</translation>
    </message>
    <message>
        <source>Not verified: the board took the order, but does not show it.</source>
        <translation>Sin verificar: la tarjeta aceptó la orden, pero no lo refleja.</translation>
    </message>
    <message>
        <source>Nothing was sent: the board or its map has changed.</source>
        <translation>No se envió nada: la tarjeta o su mapa han cambiado.</translation>
    </message>
    <message>
        <source>Loading the pattern</source>
        <translation>Cargando el patrón</translation>
    </message>
    <message>
        <source>Points may be forced now. Read the board, or release them.</source>
        <translation>Puede haber puntos forzados. Lea la tarjeta, o libérelos.</translation>
    </message>
    <message>
        <source>The board forces nothing over the network until it has an access key.</source>
        <translation>La tarjeta no fuerza nada por la red hasta que tenga una clave de acceso.</translation>
    </message>
    <message>
        <source>The board refused the order. Somebody else may be changing or forcing it. Try again.</source>
        <translation>La tarjeta rechazó la orden. Puede que otra persona la esté cambiando o forzando. Inténtelo de nuevo.</translation>
    </message>
    <message>
        <source>This board&apos;s firmware is older, and cannot force a point.</source>
        <translation>El firmware de esta tarjeta es anterior, y no puede forzar un punto.</translation>
    </message>
    <message>
        <source>Nothing is forced. The board reports real values.</source>
        <translation>No hay nada forzado. La tarjeta informa valores reales.</translation>
    </message>
    <message numerus="yes">
        <source>%n point(s) forced, for %1 more.</source>
        <translation>
            <numerusform>%n punto forzado, por %1 más.</numerusform>
            <numerusform>%n puntos forzados, por %1 más.</numerusform>
        </translation>
    </message>
    <message>
        <source>The board is playing a pattern, which ends in %1.</source>
        <translation>La tarjeta reproduce un patrón, que termina en %1.</translation>
    </message>
    <message>
        <source>The board starts a pattern in %1, and ends it in %2.</source>
        <translation>La tarjeta empieza un patrón en %1, y lo termina en %2.</translation>
    </message>
    <message>
        <source>the points that would show it may be forced</source>
        <translation>los puntos que lo mostrarían pueden estar forzados</translation>
    </message>
    <message>
        <source>Controlled station, TCP server</source>
        <translation>Estación controlada, servidor TCP</translation>
    </message>
    <message>
        <source>This board has no IEC 104 server. That needs puente-converter.</source>
        <translation>Esta tarjeta no tiene servidor IEC 104. Para eso hace falta puente-converter.</translation>
    </message>
    <message>
        <source>IEC 60870-5-104 interoperability: %1</source>
        <translation>Interoperabilidad IEC 60870-5-104: %1</translation>
    </message>
    <message>
        <source>System and network</source>
        <translation>Sistema y red</translation>
    </message>
    <message>
        <source>Definition of</source>
        <translation>Definición de</translation>
    </message>
    <message>
        <source>System</source>
        <translation>Sistema</translation>
    </message>
    <message>
        <source>Controlling station</source>
        <translation>Estación de control</translation>
    </message>
    <message>
        <source>Controlled station</source>
        <translation>Estación controlada</translation>
    </message>
    <message>
        <source>Network</source>
        <translation>Red</translation>
    </message>
    <message>
        <source>Point to point</source>
        <translation>Punto a punto</translation>
    </message>
    <message>
        <source>Multiple point to point</source>
        <translation>Punto a punto múltiple</translation>
    </message>
    <message>
        <source>Party line</source>
        <translation>Multipunto en línea compartida</translation>
    </message>
    <message>
        <source>Star</source>
        <translation>Estrella</translation>
    </message>
    <message>
        <source>Speed in both directions, in bit/s</source>
        <translation>Velocidad en ambos sentidos, en bit/s</translation>
    </message>
    <message>
        <source>Link and application layers</source>
        <translation>Capas de enlace y de aplicación</translation>
    </message>
    <message>
        <source>Unacknowledged frames</source>
        <translation>Tramas sin confirmar</translation>
    </message>
    <message>
        <source>TCP port</source>
        <translation>Puerto TCP</translation>
    </message>
    <message>
        <source>As the service is started; usually 2404</source>
        <translation>Según se inicie el servicio; normalmente 2404</translation>
    </message>
    <message>
        <source>Masters at once</source>
        <translation>Maestros a la vez</translation>
    </message>
    <message>
        <source>Longest APDU</source>
        <translation>APDU más larga</translation>
    </message>
    <message>
        <source>Transmission</source>
        <translation>Transmisión</translation>
    </message>
    <message>
        <source>Balanced</source>
        <translation>Balanceada</translation>
    </message>
    <message>
        <source>Unbalanced</source>
        <translation>No balanceada</translation>
    </message>
    <message>
        <source>Link address, in octets</source>
        <translation>Dirección de enlace, en octetos</translation>
    </message>
    <message>
        <source>ASDU address, in octets</source>
        <translation>Dirección ASDU, en octetos</translation>
    </message>
    <message>
        <source>IOA, in octets</source>
        <translation>IOA, en octetos</translation>
    </message>
    <message>
        <source>Cause of transmission, in octets</source>
        <translation>Causa de transmisión, en octetos</translation>
    </message>
    <message>
        <source>Standard ASDUs and their causes of transmission</source>
        <translation>ASDU normalizadas y sus causas de transmisión</translation>
    </message>
    <message>
        <source>Basic application functions</source>
        <translation>Funciones básicas de aplicación</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>Estación</translation>
    </message>
    <message>
        <source>Remote initialisation</source>
        <translation>Inicialización remota</translation>
    </message>
    <message>
        <source>Clock synchronisation</source>
        <translation>Sincronización del reloj</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Prueba</translation>
    </message>
    <message>
        <source>Spontaneous</source>
        <translation>Espontánea</translation>
    </message>
    <message>
        <source>Background scan</source>
        <translation>Exploración de fondo</translation>
    </message>
    <message>
        <source>Double transmission</source>
        <translation>Transmisión doble</translation>
    </message>
    <message>
        <source>Interrogation</source>
        <translation>Interrogación</translation>
    </message>
    <message>
        <source>Global</source>
        <translation>General</translation>
    </message>
    <message>
        <source>By group</source>
        <translation>Por grupo</translation>
    </message>
    <message>
        <source>Commands</source>
        <translation>Comandos</translation>
    </message>
    <message>
        <source>Direct</source>
        <translation>Directos</translation>
    </message>
    <message>
        <source>Select and execute</source>
        <translation>Selección y ejecución</translation>
    </message>
    <message>
        <source>Short pulse</source>
        <translation>Pulso corto</translation>
    </message>
    <message>
        <source>Long pulse</source>
        <translation>Pulso largo</translation>
    </message>
    <message>
        <source>Persistent output</source>
        <translation>Salida persistente</translation>
    </message>
    <message>
        <source>Counters</source>
        <translation>Contadores</translation>
    </message>
    <message>
        <source>Freeze without reset</source>
        <translation>Congelar sin puesta a cero</translation>
    </message>
    <message>
        <source>Freeze with reset</source>
        <translation>Congelar con puesta a cero</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>Parámetros</translation>
    </message>
    <message>
        <source>Smoothing factor</source>
        <translation>Factor de suavizado</translation>
    </message>
    <message>
        <source>Low and high limits</source>
        <translation>Límites bajo y alto</translation>
    </message>
    <message>
        <source>Activation</source>
        <translation>Activación</translation>
    </message>
    <message>
        <source>Other</source>
        <translation>Otras</translation>
    </message>
    <message>
        <source>File transfer</source>
        <translation>Transferencia de archivos</translation>
    </message>
    <message>
        <source>Transmission delay</source>
        <translation>Retardo de transmisión</translation>
    </message>
    <message>
        <source>Test with SCADA</source>
        <translation>Prueba con el SCADA</translation>
    </message>
    <message>
        <source>No point is forced now</source>
        <translation>Ya no hay puntos forzados</translation>
    </message>
    <message>
        <source>Forced: %1</source>
        <translation>Forzados: %1</translation>
    </message>
    <message>
        <source>The board has not been read yet.</source>
        <translation>La tarjeta aún no se ha leído.</translation>
    </message>
    <message>
        <source>Force %1 for %2</source>
        <translation>Forzar %1 por %2</translation>
    </message>
    <message>
        <source>Forcing it…</source>
        <translation>Forzándolo…</translation>
    </message>
    <message>
        <source>It is not forced. Stop, and start again.</source>
        <translation>No está forzado. Detenga la prueba, y empiece de nuevo.</translation>
    </message>
    <message>
        <source>It is forced to %1. What does SCADA show?</source>
        <translation>Está forzado a %1. ¿Qué muestra el SCADA?</translation>
    </message>
    <message>
        <source>Change the contact, and hold it. What does SCADA show?</source>
        <translation>Cambie el contacto, y manténgalo. ¿Qué muestra el SCADA?</translation>
    </message>
    <message>
        <source>Inject a value that is not zero. What does SCADA show?</source>
        <translation>Inyecte un valor distinto de cero. ¿Qué muestra el SCADA?</translation>
    </message>
    <message>
        <source>Have the control centre send the command. Does the equipment obey?</source>
        <translation>Pida al centro de control que envíe el comando. ¿Obedece el equipo?</translation>
    </message>
    <message>
        <source>What does SCADA show?</source>
        <translation>¿Qué muestra el SCADA?</translation>
    </message>
    <message>
        <source>The force has ended. Stop, and start again.</source>
        <translation>El forzado terminó. Detenga la prueba, y empiece de nuevo.</translation>
    </message>
    <message>
        <source>Inject a value that is not zero, and type it: a dead tag shows zero too.</source>
        <translation>Inyecte un valor distinto de cero, y escríbalo: un tag muerto también muestra cero.</translation>
    </message>
    <message numerus="yes">
        <source>Test %n point(s) with SCADA.</source>
        <translation>
            <numerusform>Pruebe %n punto con el SCADA.</numerusform>
            <numerusform>Pruebe %n puntos con el SCADA.</numerusform>
        </translation>
    </message>
    <message>
        <source>&quot;no value&quot; is not carried</source>
        <translation>&quot;sin valor&quot; no se traslada</translation>
    </message>
    <message>
        <source>Event log</source>
        <translation>Registro de eventos</translation>
    </message>
    <message>
        <source>left out, since the product cannot use that kind of port</source>
        <translation>se omiten, porque el producto no puede usar ese tipo de puerto</translation>
    </message>
    <message>
        <source>it is larger than the limit of 1 GiB.</source>
        <translation>supera el límite de 1 GiB.</translation>
    </message>
    <message>
        <source>the inversion is not carried: invert the tag</source>
        <translation>la inversión no se traslada: invierta el tag</translation>
    </message>
    <message>
        <source>bit 1 is the highest: set the I/O server&apos;s bit order to B1 ... B16</source>
        <translation>el bit 1 es el más alto: ponga el orden de bits del servidor de E/S en B1 ... B16</translation>
    </message>
    <message>
        <source>the type is a letter after the item name (S, L, U or F): check it against your I/O server</source>
        <translation>el tipo es una letra tras el nombre del ítem (S, L, U o F): compruébela con su servidor de E/S</translation>
    </message>
    <message>
        <source>once unzipped, it is larger than the limit of %1 MiB. Use CSV for a list this long.</source>
        <translation>descomprimido, supera el límite de %1 MiB. Use CSV para una lista tan larga.</translation>
    </message>
    <message>
        <source>The gateway cannot send that value for %1: it is out of its range, or means &quot;no value&quot;.</source>
        <translation>La pasarela no puede enviar ese valor para %1: está fuera de su rango, o significa &quot;sin valor&quot;.</translation>
    </message>
    <message>
        <source>%1 cannot be forced: the board does not hold it as the map has it.</source>
        <translation>%1 no se puede forzar: la tarjeta no lo tiene como dice el mapa.</translation>
    </message>
    <message>
        <source>%1 cannot be forced: only states and measurements can, and no output, setting or counter.</source>
        <translation>%1 no se puede forzar: solo se fuerzan estados y medidas, y no salidas, ajustes ni contadores.</translation>
    </message>
    <message>
        <source>Release all forced points</source>
        <translation>Liberar todos los puntos forzados</translation>
    </message>
    <message>
        <source>The control centre will see alarms and values that are not real, and will not see the real ones. Tell them first, and leave out any point on which SCADA acts by itself.</source>
        <translation>El centro de control verá alarmas y valores que no son reales, y no verá los reales. Avíseles antes, y deje fuera todo punto sobre el que el SCADA actúe por sí solo.</translation>
    </message>
    <message>
        <source>forced; this is not the real value</source>
        <translation>forzado; no es el valor real</translation>
    </message>
    <message>
        <source>Scales, limits and thresholds</source>
        <translation>Escalas, límites y umbrales</translation>
    </message>
    <message>
        <source>SCADA receives</source>
        <translation>El SCADA recibe</translation>
    </message>
    <message>
        <source>Any setting that is not given has its factory value.</source>
        <translation>Todo ajuste que no figura tiene su valor de fábrica.</translation>
    </message>
    <message>
        <source>The board has never been read, so its addresses are not known.</source>
        <translation>La tarjeta nunca se ha leído, así que no se conocen sus direcciones.</translation>
    </message>
    <message>
        <source>Wiring</source>
        <translation>Cableado</translation>
    </message>
    <message>
        <source>points</source>
        <translation>puntos</translation>
    </message>
    <message>
        <source>readme</source>
        <translation>léame</translation>
    </message>
    <message>
        <source>The workbook has every point of the site. Each board also has its own map, as JSON and CSV.</source>
        <translation>El libro tiene todos los puntos del sitio. Cada tarjeta tiene además su propio mapa, en JSON y CSV.</translation>
    </message>
    <message>
        <source>What these files cannot carry:</source>
        <translation>Lo que estos archivos no pueden llevar:</translation>
    </message>
    <message>
        <source>%1 printed the same on %2.</source>
        <translation>%1 imprimió lo mismo el %2.</translation>
    </message>
    <message>
        <source>Points that failed with SCADA: %1.</source>
        <translation>Puntos que fallaron con el SCADA: %1.</translation>
    </message>
    <message>
        <source>Points not tested with SCADA: %1.</source>
        <translation>Puntos sin probar con el SCADA: %1.</translation>
    </message>
    <message>
        <source>Points skipped with SCADA: %1.</source>
        <translation>Puntos omitidos con el SCADA: %1.</translation>
    </message>
    <message>
        <source>Boards that have forced points: %1.</source>
        <translation>Tarjetas con puntos forzados: %1.</translation>
    </message>
    <message>
        <source>The logo is left out. %1</source>
        <translation>Se omite el logotipo. %1</translation>
    </message>
    <message>
        <source>Client</source>
        <translation>Cliente</translation>
    </message>
    <message>
        <source>Site</source>
        <translation>Sitio</translation>
    </message>
    <message>
        <source>Work order</source>
        <translation>Orden de trabajo</translation>
    </message>
    <message>
        <source>Every point has passed both tests, and every board is as the site has it.</source>
        <translation>Todos los puntos pasaron ambas pruebas, y cada tarjeta está como dice el sitio.</translation>
    </message>
    <message>
        <source>Instruments</source>
        <translation>Instrumentos</translation>
    </message>
    <message>
        <source>What is open</source>
        <translation>Lo pendiente</translation>
    </message>
    <message>
        <source>Faults that were found and mended</source>
        <translation>Fallas encontradas y corregidas</translation>
    </message>
    <message>
        <source>Passed</source>
        <translation>Correctos</translation>
    </message>
    <message>
        <source>Commands that were proved</source>
        <translation>Comandos probados</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Desde</translation>
    </message>
    <message>
        <source>Last</source>
        <translation>Último</translation>
    </message>
    <message>
        <source>For each, the technician saw the equipment obey.</source>
        <translation>En cada uno, el técnico vio que el equipo obedeció.</translation>
    </message>
    <message>
        <source>Wire to board</source>
        <translation>Del cable a la tarjeta</translation>
    </message>
    <message>
        <source>Board to SCADA</source>
        <translation>De la tarjeta al SCADA</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Velocidad</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Formato</translation>
    </message>
    <message>
        <source>Register</source>
        <translation>Registro</translation>
    </message>
    <message>
        <source>Point&apos;s own slave ID</source>
        <translation>ID de esclavo propio del punto</translation>
    </message>
    <message>
        <source>Behind the gateway</source>
        <translation>Tras la pasarela</translation>
    </message>
    <message>
        <source>On while any point of the board is forced</source>
        <translation>Activado mientras haya algún punto forzado en la tarjeta</translation>
    </message>
    <message>
        <source>The log does not hold the whole pattern, so nothing has passed. Export it again, from before the start until after the end. SCADA must poll more often than once in a step.</source>
        <translation>El registro no contiene el patrón completo, así que nada se aprueba. Expórtelo de nuevo, desde antes del inicio hasta después del final. El SCADA debe sondear más de una vez por paso.</translation>
    </message>
    <message>
        <source>The log holds only part of the pattern, so nothing has passed. If events were lost or came late, play it again with a longer step.</source>
        <translation>El registro contiene solo una parte del patrón, así que nada se aprueba. Si hubo eventos perdidos o tardíos, repítalo con un paso más largo.</translation>
    </message>
    <message>
        <source>The tag %1 shows &quot;%2&quot; and &quot;%3&quot;. Say which of these words means on.</source>
        <translation>El tag %1 muestra &quot;%2&quot; y &quot;%3&quot;. Indique cuál de estas palabras significa activado.</translation>
    </message>
    <message>
        <source>%1 as on, %2 as off</source>
        <translation>%1 como activado, %2 como desactivado</translation>
    </message>
    <message>
        <source>The pattern is in the log, but no tag is named after its point.</source>
        <translation>El patrón está en el registro, pero ningún tag lleva el nombre de su punto.</translation>
    </message>
    <message>
        <source>Tags such as %1 were taken for this board&apos;s.</source>
        <translation>Se tomaron como de esta tarjeta los tags del tipo %1.</translation>
    </message>
    <message>
        <source>Other tags show this board&apos;s points too: %1.</source>
        <translation>Otros tags también muestran puntos de esta tarjeta: %1.</translation>
    </message>
    <message>
        <source>no column holds times with seconds. Export the log with them, or say which column has them.</source>
        <translation>ninguna columna tiene horas con segundos. Exporte el registro con ellos, o indique qué columna las tiene.</translation>
    </message>
    <message>
        <source>it needs a column of tags and one of values. Say which they are.</source>
        <translation>necesita una columna de tags y otra de valores. Indique cuáles son.</translation>
    </message>
    <message>
        <source>it has no column &quot;%1&quot;. It has: %2.</source>
        <translation>no tiene la columna &quot;%1&quot;. Tiene: %2.</translation>
    </message>
    <message>
        <source>Times: column %1. Each other column is a tag.</source>
        <translation>Horas: columna %1. Cada una de las demás columnas es un tag.</translation>
    </message>
    <message>
        <source>Times: column %1. Tags: column %2. Values: column %3.</source>
        <translation>Horas: columna %1. Tags: columna %2. Valores: columna %3.</translation>
    </message>
    <message>
        <source>Choose at least one point that can be forced.</source>
        <translation>Elija al menos un punto que se pueda forzar.</translation>
    </message>
    <message>
        <source>%1 cannot be tested: the gateway can send no two values for it.</source>
        <translation>%1 no se puede probar: la pasarela no puede enviar dos valores distintos para él.</translation>
    </message>
    <message>
        <source>A pattern must start within an hour.</source>
        <translation>Un patrón debe empezar en una hora como máximo.</translation>
    </message>
    <message>
        <source>The pattern has %1 steps and must end within an hour, so a step lasts %2 at most.</source>
        <translation>El patrón tiene %1 pasos y debe terminar en una hora, así que un paso dura %2 como máximo.</translation>
    </message>
    <message numerus="yes">
        <source>Play a pattern on %n point(s): %1 steps of %2, starting in %3</source>
        <translation>
            <numerusform>Reproducir un patrón en %n punto: %1 pasos de %2, dentro de %3</numerusform>
            <numerusform>Reproducir un patrón en %n puntos: %1 pasos de %2, dentro de %3</numerusform>
        </translation>
    </message>
    <message>
        <source>this is not a code of the pattern</source>
        <translation>este no es un código del patrón</translation>
    </message>
    <message>
        <source>the record of a pattern</source>
        <translation>el registro de un patrón</translation>
    </message>
    <message>
        <source>the pattern has no points</source>
        <translation>el patrón no tiene puntos</translation>
    </message>
    <message numerus="yes">
        <source>The board holds a pattern for %n point(s), from %1 to %2.</source>
        <translation>
            <numerusform>La tarjeta tiene un patrón para %n punto, de %1 a %2.</numerusform>
            <numerusform>La tarjeta tiene un patrón para %n puntos, de %1 a %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>it has no events.</source>
        <translation>no tiene eventos.</translation>
    </message>
    <message>
        <source>What it reports</source>
        <translation>Lo que informa</translation>
    </message>
    <message>
        <source>forced</source>
        <translation>forzado</translation>
    </message>
    <message>
        <source>real</source>
        <translation>real</translation>
    </message>
    <message>
        <source>Never read</source>
        <translation>Nunca leído</translation>
    </message>
    <message>
        <source>Off by one</source>
        <translation>Corrido en uno</translation>
    </message>
    <message>
        <source>Wrong table</source>
        <translation>Tabla equivocada</translation>
    </message>
    <message>
        <source>Split</source>
        <translation>Partido</translation>
    </message>
    <message>
        <source>SCADA reads %1, one address too high. Lower its addresses by one.</source>
        <translation>El SCADA lee %1, una dirección de más. Baje sus direcciones en uno.</translation>
    </message>
    <message>
        <source>SCADA reads %1, one address too low. Raise its addresses by one.</source>
        <translation>El SCADA lee %1, una dirección de menos. Suba sus direcciones en uno.</translation>
    </message>
    <message>
        <source>SCADA reads %1, and the map has it in %2.</source>
        <translation>El SCADA lee %1, y el mapa lo tiene en %2.</translation>
    </message>
    <message>
        <source>The request for %1 takes only part of it. Read all its registers in one request.</source>
        <translation>La petición de %1 toma solo una parte. Lea todos sus registros en una sola petición.</translation>
    </message>
    <message>
        <source>Skip</source>
        <translation>Omitir</translation>
    </message>
    <message numerus="yes">
        <source>Reason for not testing %n point(s):</source>
        <translation>
            <numerusform>Motivo para no probar %n punto:</numerusform>
            <numerusform>Motivo para no probar %n puntos:</numerusform>
        </translation>
    </message>
    <message>
        <source>Not wired</source>
        <translation>Sin cablear</translation>
    </message>
    <message>
        <source>Nothing was skipped: the report needs a reason.</source>
        <translation>No se omitió nada: el informe necesita un motivo.</translation>
    </message>
    <message>
        <source>Choose a point.</source>
        <translation>Elija un punto.</translation>
    </message>
    <message>
        <source>Who is testing?</source>
        <translation>¿Quién hace la prueba?</translation>
    </message>
    <message>
        <source>Put new firmware into one board, or into every board of a site</source>
        <translation>Cargar un firmware nuevo en una tarjeta, o en todas las de un sitio</translation>
    </message>
    <message>
        <source>Every board of this site that the image fits, in place of --port and --slave</source>
        <translation>Todas las tarjetas de este sitio a las que sirve la imagen, en lugar de --port y --slave</translation>
    </message>
    <message>
        <source>Go back to an older version without asking</source>
        <translation>Volver a una versión anterior sin preguntar</translation>
    </message>
    <message>
        <source>Save a firmware image that only virtual boards take, to try an update</source>
        <translation>Guardar una imagen de firmware que solo aceptan las tarjetas virtuales, para ensayar una actualización</translation>
    </message>
    <message>
        <source>Nothing was written: the image is older. Add --allow-older to go back to it.</source>
        <translation>No se escribió nada: la imagen es más antigua. Añada --allow-older para volver a ella.</translation>
    </message>
    <message>
        <source>Go back to the older version?</source>
        <translation>¿Volver a la versión anterior?</translation>
    </message>
    <message numerus="yes">
        <source>Update %n board(s)?</source>
        <translation>
            <numerusform>¿Actualizar %n tarjeta?</numerusform>
            <numerusform>¿Actualizar %n tarjetas?</numerusform>
        </translation>
    </message>
    <message>
        <source>Give --port and --slave for one board, or --site for the boards of a site.</source>
        <translation>Indique --port y --slave para una tarjeta, o --site para las tarjetas de un sitio.</translation>
    </message>
    <message>
        <source>its new firmware is not confirmed yet; wait a minute</source>
        <translation>su firmware nuevo aún no está confirmado; espere un minuto</translation>
    </message>
    <message>
        <source>The firmware was updated, but the board could not be read afterwards.</source>
        <translation>El firmware se actualizó, pero después no se pudo leer la tarjeta.</translation>
    </message>
    <message>
        <source>Not updated: the board or its firmware has changed since it was read.</source>
        <translation>No se actualizó: la tarjeta o su firmware cambió desde que se leyó.</translation>
    </message>
    <message>
        <source>Not updated: the board is still carrying out a command. Check that the devices behind it answer.</source>
        <translation>No se actualizó: la tarjeta sigue ejecutando un mando. Compruebe que responden los dispositivos que tiene detrás.</translation>
    </message>
    <message>
        <source>Not updated: the board takes no firmware over the network until it has an access key.</source>
        <translation>No se actualizó: la tarjeta no acepta firmware por la red hasta que tenga una clave de acceso.</translation>
    </message>
    <message>
        <source>Not updated: the image arrived damaged. The board keeps its firmware. Try again.</source>
        <translation>No se actualizó: la imagen llegó dañada. La tarjeta conserva su firmware. Inténtelo de nuevo.</translation>
    </message>
    <message>
        <source>Not updated: the board could not write its flash. It keeps its firmware.</source>
        <translation>No se actualizó: la tarjeta no pudo escribir su memoria flash. Conserva su firmware.</translation>
    </message>
    <message>
        <source>Not updated: the board refused the order. Somebody else may be changing it. Try again.</source>
        <translation>No se actualizó: la tarjeta rechazó la orden. Puede que otra persona la esté cambiando. Inténtelo de nuevo.</translation>
    </message>
    <message>
        <source>Preparing the board&apos;s flash</source>
        <translation>Preparando la memoria flash de la tarjeta</translation>
    </message>
    <message>
        <source>Sending the firmware</source>
        <translation>Enviando el firmware</translation>
    </message>
    <message>
        <source>The board keeps its firmware. The next update goes on from where this one stopped.</source>
        <translation>La tarjeta conserva su firmware. La próxima actualización sigue desde donde se detuvo esta.</translation>
    </message>
    <message>
        <source>Restarting the board</source>
        <translation>Reiniciando la tarjeta</translation>
    </message>
    <message>
        <source>Checking the new firmware</source>
        <translation>Comprobando el firmware nuevo</translation>
    </message>
    <message>
        <source>Not verified: the board has not come back. Firmware that is not confirmed gives way to the old by itself. If it stays silent, turn it off and on.</source>
        <translation>Sin verificar: la tarjeta no ha vuelto. Un firmware sin confirmar cede el lugar al anterior por sí solo. Si sigue sin responder, apáguela y enciéndala.</translation>
    </message>
    <message>
        <source>Not updated: firmware %1 did not keep the board&apos;s settings. The board is back on %2.</source>
        <translation>No se actualizó: el firmware %1 no conservó los ajustes de la tarjeta. La tarjeta volvió al %2.</translation>
    </message>
    <message>
        <source>Not updated: firmware %1 did not keep running. The board is back on %2, with its settings.</source>
        <translation>No se actualizó: el firmware %1 dejó de funcionar. La tarjeta volvió al %2, con sus ajustes.</translation>
    </message>
    <message>
        <source>Updated and verified: %1.</source>
        <translation>Actualizada y verificada: %1.</translation>
    </message>
    <message>
        <source>The original firmware cannot be updated over the line.</source>
        <translation>El firmware original no se puede actualizar por la línea.</translation>
    </message>
    <message>
        <source>This is the converter service. Update it with its Debian package.</source>
        <translation>Este es el servicio convertidor. Actualícelo con su paquete de Debian.</translation>
    </message>
    <message>
        <source>This board has no bootloader, so it cannot be updated over the line.</source>
        <translation>Esta tarjeta no tiene cargador de arranque, así que no se puede actualizar por la línea.</translation>
    </message>
    <message>
        <source>It already has firmware %1</source>
        <translation>Ya tiene el firmware %1</translation>
    </message>
    <message>
        <source>Another build of firmware %1</source>
        <translation>Otra compilación del firmware %1</translation>
    </message>
    <message>
        <source>Firmware from %1 back to %2</source>
        <translation>Firmware del %1 de vuelta al %2</translation>
    </message>
    <message>
        <source>Firmware from %1 to %2</source>
        <translation>Firmware del %1 al %2</translation>
    </message>
    <message>
        <source>The board restarts at the end. SCADA loses it for some seconds, and events that are still waiting are lost.</source>
        <translation>La tarjeta se reinicia al final. El SCADA la pierde unos segundos, y se pierden los eventos que sigan en espera.</translation>
    </message>
    <message>
        <source>An I/O board&apos;s outputs all turn off at that restart, and stay off until they are written.</source>
        <translation>En ese reinicio se desactivan todas las salidas de una tarjeta de E/S, y siguen así hasta que se escriban.</translation>
    </message>
    <message>
        <source>This image is older than the board&apos;s firmware.</source>
        <translation>Esta imagen es más antigua que el firmware de la tarjeta.</translation>
    </message>
    <message>
        <source>This device is not one of Puente&apos;s boards.</source>
        <translation>Este dispositivo no es una de las tarjetas de Puente.</translation>
    </message>
    <message>
        <source>The image is for the hardware &quot;%1&quot;, and this board is &quot;%2&quot;.</source>
        <translation>La imagen es para el hardware &quot;%1&quot;, y esta tarjeta es &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>The image has %1 bytes, and the board has room for %2.</source>
        <translation>La imagen tiene %1 bytes, y en la tarjeta caben %2.</translation>
    </message>
    <message>
        <source>The board has other new firmware on trial. Wait a minute, and try again.</source>
        <translation>La tarjeta tiene a prueba otro firmware nuevo. Espere un minuto e inténtelo de nuevo.</translation>
    </message>
    <message>
        <source>Reading the board…</source>
        <translation>Leyendo la tarjeta…</translation>
    </message>
    <message>
        <source>It is paused.</source>
        <translation>Está en pausa.</translation>
    </message>
    <message>
        <source>Firmware %1 for %2, SHA-256 %3…</source>
        <translation>Firmware %1 para %2, SHA-256 %3…</translation>
    </message>
    <message>
        <source>%1 is not a firmware image. Choose the file whose name ends in .update. The .bin, .hex and .elf files are for a programmer.</source>
        <translation>%1 no es una imagen de firmware. Elija el archivo cuyo nombre termina en .update. Los archivos .bin, .hex y .elf son para un programador.</translation>
    </message>
    <message>
        <source>%1 has a format that is newer than this program. Update Puente.</source>
        <translation>%1 tiene un formato más nuevo que este programa. Actualice Puente.</translation>
    </message>
    <message>
        <source>%1 is cut short: it has %2 of its %3 bytes. Copy it again.</source>
        <translation>%1 está incompleto: tiene %2 de sus %3 bytes. Cópielo de nuevo.</translation>
    </message>
    <message>
        <source>%1 is damaged: its SHA-256 does not match. Copy it again.</source>
        <translation>%1 está dañado: su SHA-256 no coincide. Cópielo de nuevo.</translation>
    </message>
    <message>
        <source>A version is three numbers, such as 1.2.0, not &quot;%1&quot;.</source>
        <translation>Una versión son tres números, como 1.2.0, y no &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>New firmware hangs</source>
        <translation>El firmware nuevo se cuelga</translation>
    </message>
    <message>
        <source>%1, in about %2.</source>
        <translation>%1, en aproximadamente %2.</translation>
    </message>
    <message>
        <source>Not started: the update was stopped first.</source>
        <translation>Sin empezar: la actualización se detuvo antes.</translation>
    </message>
    <message>
        <source>firmware update</source>
        <translation>actualización de firmware</translation>
    </message>
    <message>
        <source>Language (default: the system&apos;s language)</source>
        <translation>Idioma (predeterminado: el del sistema)</translation>
    </message>
    <message>
        <source>Example</source>
        <translation>Ejemplo</translation>
    </message>
    <message>
        <source>Speed (default: the profile&apos;s speed, or 9600)</source>
        <translation>Velocidad (predeterminado: la del perfil, o 9600)</translation>
    </message>
    <message>
        <source>Parity and stop bits (default: 8N1)</source>
        <translation>Paridad y bits de parada (predeterminado: 8N1)</translation>
    </message>
    <message>
        <source>Time that a board may take to start its reply (default: 500 for most boards)</source>
        <translation>Tiempo que una tarjeta puede tardar en empezar su respuesta (predeterminado: 500 para casi todas)</translation>
    </message>
    <message>
        <source>How often a read is repeated (default: 1)</source>
        <translation>Cuántas veces se repite una lectura (predeterminado: 1)</translation>
    </message>
    <message>
        <source>Modbus framing on a serial line (default: RTU)</source>
        <translation>Formato de trama Modbus en una línea serie (predeterminado: RTU)</translation>
    </message>
    <message>
        <source>State of RTS. Keyed raises it only while sending (default: on)</source>
        <translation>Estado de RTS. Con keyed solo se activa al enviar (predeterminado: on)</translation>
    </message>
    <message>
        <source>Skip the first probe. Use it for a device that ignores function 3, and never for a 2001 relay card</source>
        <translation>Omitir el primer sondeo. Úselo con un dispositivo que ignora la función 3, y nunca con una tarjeta de relé de 2001</translation>
    </message>
    <message>
        <source>Also serve IEC 104 at this address</source>
        <translation>Servir también IEC 104 en esta dirección</translation>
    </message>
    <message>
        <source>Also serve Modbus TCP at this address</source>
        <translation>Servir también Modbus TCP en esta dirección</translation>
    </message>
    <message>
        <source>Addresses that may connect to those servers. Required unless they listen on 127.0.0.1</source>
        <translation>Direcciones que pueden conectarse a esos servidores. Obligatorio salvo que escuchen en 127.0.0.1</translation>
    </message>
    <message>
        <source>Data type of addresses that are given without a map (default: uint16)</source>
        <translation>Tipo de dato de las direcciones indicadas sin mapa (predeterminado: uint16)</translation>
    </message>
    <message>
        <source>Slave ID or link address of a device simulated from a map (default: 1)</source>
        <translation>ID de esclavo o dirección de enlace de un dispositivo simulado desde un mapa (predeterminado: 1)</translation>
    </message>
    <message>
        <source>Protocol of a device simulated from a map (default: Modbus, if the map has Modbus addresses)</source>
        <translation>Protocolo de un dispositivo simulado desde un mapa (predeterminado: Modbus, si el mapa tiene direcciones Modbus)</translation>
    </message>
    <message>
        <source>Speed of a device simulated from a map (default: 9600)</source>
        <translation>Velocidad de un dispositivo simulado desde un mapa (predeterminado: 9600)</translation>
    </message>
    <message>
        <source>The board has its original firmware</source>
        <translation>La tarjeta tiene su firmware original</translation>
    </message>
    <message>
        <source>Time between poll cycles; 0 for full speed (default: 1000)</source>
        <translation>Tiempo entre ciclos de sondeo; 0 para máxima velocidad (predeterminado: 1000)</translation>
    </message>
    <message>
        <source>Type of a point that is not in the map (default: the first listed)</source>
        <translation>Tipo de un punto que no está en el mapa (predeterminado: el primero de la lista)</translation>
    </message>
    <message>
        <source>Use UTC instead of local time</source>
        <translation>Usar UTC en lugar de la hora local</translation>
    </message>
    <message>
        <source>Seconds to wait for the confirmation, and again for the termination (default: 15)</source>
        <translation>Segundos de espera de la confirmación, y otros tantos de la terminación (predeterminado: 15)</translation>
    </message>
    <message>
        <source>The value that trips the breaker of an original relay card</source>
        <translation>El valor que dispara el interruptor de una tarjeta de relé original</translation>
    </message>
    <message>
        <source>The value that closes that breaker</source>
        <translation>El valor que cierra ese interruptor</translation>
    </message>
    <message>
        <source>How many requests (default: 100)</source>
        <translation>Cuántas peticiones (predeterminado: 100)</translation>
    </message>
    <message>
        <source>Time between requests (default: full speed)</source>
        <translation>Tiempo entre peticiones (predeterminado: máxima velocidad)</translation>
    </message>
    <message>
        <source>Notes for the row, such as temperature and humidity</source>
        <translation>Notas para la fila, como la temperatura y la humedad</translation>
    </message>
    <message>
        <source>Poll the real points of these boards in turn (default: every 500 ms)</source>
        <translation>Sondear por turno los puntos reales de estas tarjetas (predeterminado: cada 500 ms)</translation>
    </message>
    <message>
        <source>The longest that a value may go without a refresh (default: 3)</source>
        <translation>El tiempo máximo de un valor sin actualizarse (predeterminado: 3)</translation>
    </message>
    <message>
        <source>The longest that a write may take (default: 5)</source>
        <translation>El tiempo máximo de una escritura (predeterminado: 5)</translation>
    </message>
    <message>
        <source>Delay that is added to each reply</source>
        <translation>Retardo que se añade a cada respuesta</translation>
    </message>
    <message>
        <source>Modbus table of addresses that name none. With by-access, read-only points are inputs</source>
        <translation>Tabla Modbus de las direcciones que no la indican. Con by-access, los puntos de solo lectura son entradas</translation>
    </message>
    <message>
        <source>Modbus table of bool points that name none</source>
        <translation>Tabla Modbus de los puntos bool que no la indican</translation>
    </message>
    <message>
        <source>Data type of rows that take several registers and name no type</source>
        <translation>Tipo de dato de las filas que ocupan varios registros y no indican tipo</translation>
    </message>
    <message>
        <source>Word order of rows that name none (default: ABCD)</source>
        <translation>Orden de palabras de las filas que no lo indican (predeterminado: ABCD)</translation>
    </message>
    <message>
        <source>Whether the scale column multiplies or divides</source>
        <translation>Si la columna de escala multiplica o divide</translation>
    </message>
    <message>
        <source>The workbook&apos;s sheet to read</source>
        <translation>La hoja del libro que se lee</translation>
    </message>
    <message>
        <source>The character between cells</source>
        <translation>El carácter que separa las celdas</translation>
    </message>
    <message>
        <source>Replace a cell&apos;s text while reading, such as unit32=uint32, or C:2=int16 for column C</source>
        <translation>Sustituir el texto de una celda al leer, como unit32=uint32, o C:2=int16 para la columna C</translation>
    </message>
    <message>
        <source>Your name, for the journal (default: the system&apos;s user name)</source>
        <translation>Su nombre, para la bitácora (predeterminado: el usuario del sistema)</translation>
    </message>
    <message>
        <source>File that holds the access key. The variable PUENTE_KEY also works</source>
        <translation>Archivo con la clave de acceso. También sirve la variable PUENTE_KEY</translation>
    </message>
    <message>
        <source>Use another port for a line, for this run only</source>
        <translation>Usar otro puerto para una línea, solo esta vez</translation>
    </message>
    <message>
        <source>Write nothing to the site&apos;s journal</source>
        <translation>No escribir nada en la bitácora del sitio</translation>
    </message>
    <message>
        <source>Reach the relay through this Puente card (default: the relay&apos;s own port, at 8N2)</source>
        <translation>Llegar al relé a través de esta tarjeta Puente (predeterminado: el puerto propio del relé, a 8N2)</translation>
    </message>
    <message>
        <source>Wait the whole timeout at each slave ID. Use this behind a radio</source>
        <translation>Esperar todo el tiempo de espera en cada ID de esclavo. Úselo detrás de una radio</translation>
    </message>
    <message>
        <source>Read every point repeatedly, and show what changes</source>
        <translation>Leer todos los puntos repetidamente y mostrar lo que cambia</translation>
    </message>
    <message>
        <source>How long the force lasts, up to an hour</source>
        <translation>Cuánto dura el forzado, hasta una hora</translation>
    </message>
    <message>
        <source>Time before the pattern starts (default: 60 s)</source>
        <translation>Tiempo hasta que empieza el patrón (predeterminado: 60 s)</translation>
    </message>
    <message>
        <source>Length of each step: at least two of SCADA&apos;s polls (default: 5 s, or more for many points)</source>
        <translation>Duración de cada paso: al menos dos sondeos del SCADA (predeterminado: 5 s, o más con muchos puntos)</translation>
    </message>
    <message>
        <source>Find a played pattern in SCADA&apos;s event log, and name each tag that is wrong</source>
        <translation>Buscar un patrón reproducido en el registro de eventos del SCADA, y nombrar cada tag que está mal</translation>
    </message>
    <message>
        <source>The log&apos;s columns, by heading or letter (default: find them)</source>
        <translation>Las columnas del registro, por encabezado o letra (predeterminado: detectarlas)</translation>
    </message>
    <message>
        <source>What this board&apos;s tags start with (default: find it)</source>
        <translation>Cómo empiezan los tags de esta tarjeta (predeterminado: detectarlo)</translation>
    </message>
    <message>
        <source>Load a settings file into a board: preview, write, read back</source>
        <translation>Cargar un archivo de ajustes en una tarjeta: vista previa, escritura y relectura</translation>
    </message>
    <message>
        <source>File that holds the new key (default: ask at the terminal)</source>
        <translation>Archivo con la clave nueva (predeterminado: pedirla en el terminal)</translation>
    </message>
    <message>
        <source>For node-red and fuxa: where they poll (default: tcp://127.0.0.1:502)</source>
        <translation>Para node-red y fuxa: dónde sondean (predeterminado: tcp://127.0.0.1:502)</translation>
    </message>
    <message>
        <source>The slave ID that they poll (default: 1)</source>
        <translation>El ID de esclavo que sondean (predeterminado: 1)</translation>
    </message>
    <message>
        <source>Merge the points into this map, matching them by name</source>
        <translation>Combinar los puntos con este mapa, emparejándolos por nombre</translation>
    </message>
    <message>
        <source>The first IOA to give (default: 1)</source>
        <translation>La primera IOA que se asigna (predeterminado: 1)</translation>
    </message>
    <message>
        <source>The device&apos;s slave ID behind the gateway (default: rtu.slave_id)</source>
        <translation>El ID de esclavo del dispositivo tras la pasarela (predeterminado: rtu.slave_id)</translation>
    </message>
    <message>
        <source>The link addresses to try (default: 0-1023)</source>
        <translation>Las direcciones de enlace que se prueban (predeterminado: 0-1023)</translation>
    </message>
    <message>
        <source>Whether the output gives a pulse or stays on</source>
        <translation>Si la salida da un pulso o queda activa</translation>
    </message>
    <message>
        <source>The time to set, such as 2026-03-14T09:26:53 (default: now)</source>
        <translation>La hora que se pone, como 2026-03-14T09:26:53 (predeterminado: ahora)</translation>
    </message>
    <message>
        <source>The protocol that the list is for (default: 101)</source>
        <translation>El protocolo de la lista (predeterminado: 101)</translation>
    </message>
    <message>
        <source>Give a new board the settings of a planned one: preview, write, read back</source>
        <translation>Dar a una tarjeta nueva los ajustes de una planificada: vista previa, escritura y relectura</translation>
    </message>
    <message>
        <source>%1 already exists, and is not the record of a pattern. Name another file.</source>
        <translation>%1 ya existe, y no es el archivo de un patrón. Indique otro archivo.</translation>
    </message>
    <message>
        <source>No new board answers. A board that may be in service already has the slave ID of %1. To commission that board as %1, leave out --yes and confirm the preview.</source>
        <translation>No responde ninguna tarjeta nueva. Una que puede estar en servicio ya tiene el ID de esclavo de %1. Para ponerla en servicio como %1, quite --yes y confirme la vista previa.</translation>
    </message>
    <message>
        <source>--columns takes a list such as time=A,tag=B,value=C, not &quot;%1&quot;.</source>
        <translation>--columns lleva una lista como time=A,tag=B,value=C, y no &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>The relay has no dialogue open.</source>
        <translation>El relé no tiene ningún diálogo abierto.</translation>
    </message>
    <message>
        <source>If the relay is behind a card, add --slave.</source>
        <translation>Si el relé está detrás de una tarjeta, añada --slave.</translation>
    </message>
    <message>
        <source>To change a contact, type a line such as: set G1/LOW_OIL on</source>
        <translation>Para cambiar un contacto, escriba una línea como: set G1/LOW_OIL on</translation>
    </message>
    <message>
        <source>%1 already exists, and has other columns. Name another file.</source>
        <translation>%1 ya existe, y tiene otras columnas. Indique otro archivo.</translation>
    </message>
    <message>
        <source>The values would be right with %1.</source>
        <translation>Los valores serían correctos con %1.</translation>
    </message>
    <message>
        <source>SCADA seems to read it with %1. Change the tag to match the map.</source>
        <translation>El SCADA parece leerlo con %1. Cambie el tag para que coincida con el mapa.</translation>
    </message>
    <message>
        <source>One value alone does not prove a scale. Test a second value before you change it.</source>
        <translation>Un solo valor no demuestra una escala. Pruebe un segundo valor antes de cambiarla.</translation>
    </message>
    <message>
        <source>Not verified: the board answers at wire address %1, exactly as before. Either it ignored the config frame or it already had base %2. To find out, set a very different base, and then this one.</source>
        <translation>Sin verificar: la tarjeta responde en la dirección en trama %1, igual que antes. O ignoró la trama de configuración o ya tenía la base %2. Para saberlo, ponga una base muy distinta y luego esta.</translation>
    </message>
    <message>
        <source>Stopped in the middle of the dialogue. The gateway serves nothing until you configure it again.</source>
        <translation>Se detuvo a mitad del diálogo. La pasarela no sirve nada hasta que la configure de nuevo.</translation>
    </message>
    <message>
        <source>The gateway keeps asking more questions than Puente expects.</source>
        <translation>La pasarela sigue haciendo más preguntas de las que Puente espera.</translation>
    </message>
    <message>
        <source>accepted, but it cannot be read back</source>
        <translation>aceptado, pero no se puede releer</translation>
    </message>
    <message>
        <source>this file is not %1. Such a file has &quot;format&quot;: &quot;%2&quot;</source>
        <translation>este archivo no es %1. Un archivo así tiene &quot;format&quot;: &quot;%2&quot;</translation>
    </message>
    <message>
        <source>%1, and every position up to %2 passes</source>
        <translation>%1, y pasan todas las posiciones hasta %2</translation>
    </message>
    <message>
        <source>The point already had that value, so this proves nothing. Send a different value.</source>
        <translation>El punto ya tenía ese valor, así que esto no prueba nada. Envíe un valor distinto.</translation>
    </message>
    <message>
        <source>The contact is not in its expected rest state. If that is its real state, change &quot;At rest&quot;.</source>
        <translation>El contacto no está en el estado de reposo esperado. Si ese es su estado real, cambie &quot;En reposo&quot;.</translation>
    </message>
    <message>
        <source>An operation on %1 is still running. Wait until it has ended.</source>
        <translation>Sigue en curso una operación en %1. Espere a que termine.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a state. Write states like this: 0=Open; 1=Closed</source>
        <translation>&quot;%1&quot; no es un estado. Escriba los estados así: 0=Abierto; 1=Cerrado</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a raw value. Write raw values like this: -32768; 0xFFFF</source>
        <translation>&quot;%1&quot; no es un valor bruto. Escriba los valores brutos así: -32768; 0xFFFF</translation>
    </message>
    <message>
        <source>column &quot;%1&quot; is not used, but it may affect the values.</source>
        <translation>la columna &quot;%1&quot; no se usa, pero puede afectar a los valores.</translation>
    </message>
    <message>
        <source>it is not a CSV or XLSX file. Open it in a spreadsheet, and save it as .xlsx.</source>
        <translation>no es un archivo CSV ni XLSX. Ábralo en una hoja de cálculo y guárdelo como .xlsx.</translation>
    </message>
    <message>
        <source>the list has no place for the slave ID: put these tags under a separate device</source>
        <translation>la lista no tiene dónde poner el ID de esclavo: ponga estos tags en un dispositivo aparte</translation>
    </message>
    <message>
        <source>it is damaged, or is not an Excel workbook. Save it again as .xlsx or .csv.</source>
        <translation>está dañado, o no es un libro de Excel. Guárdelo de nuevo como .xlsx o .csv.</translation>
    </message>
    <message>
        <source>Slave %1 answers like a 2001 relay card. On that card an ordinary read changes a setting, so nothing more was sent. Open it as dpu-direct.</source>
        <translation>El esclavo %1 responde como una tarjeta de relé de 2001. En esa tarjeta una lectura normal cambia un ajuste, así que no se envió nada más. Ábrala como dpu-direct.</translation>
    </message>
    <message>
        <source>The reply of slave %1 on %2 starts correctly, but its end is damaged. Two boards may have this slave ID: unplug one. Otherwise check the termination and the shield.</source>
        <translation>La respuesta del esclavo %1 en %2 empieza bien, pero su final llega dañado. Puede que dos tarjetas tengan este ID de esclavo: desconecte una. Si no, revise la terminación y el blindaje.</translation>
    </message>
    <message>
        <source>Two boards answer as slave %1 on %2, so their values cannot be trusted. Unplug one, and give it another slave ID.</source>
        <translation>Dos tarjetas responden como esclavo %1 en %2, así que sus valores no son fiables. Desconecte una y póngale otro ID de esclavo.</translation>
    </message>
    <message>
        <source>Only a board with Puente firmware can force a point. On this board, change the contact by hand or inject the value.</source>
        <translation>Solo una tarjeta con el firmware Puente puede forzar un punto. En esta, cambie el contacto a mano o inyecte el valor.</translation>
    </message>
    <message>
        <source>%1 also has the id &quot;%2&quot;. Give one of the two points another id</source>
        <translation>%1 también tiene el id &quot;%2&quot;. Dé otro id a uno de los dos puntos</translation>
    </message>
    <message>
        <source>&quot;no value&quot; does not apply to a bit. Clear this cell</source>
        <translation>&quot;sin valor&quot; no se aplica a un bit. Vacíe esta celda</translation>
    </message>
    <message>
        <source>a point takes a threshold or a deadband, but not both. Clear one of them</source>
        <translation>un punto lleva un umbral o una banda muerta, pero no los dos. Borre uno</translation>
    </message>
    <message>
        <source>error 1 (the breaker is already in that position)</source>
        <translation>error 1 (el interruptor ya está en esa posición)</translation>
    </message>
    <message>
        <source>The two keys that you typed are not the same.</source>
        <translation>Las dos claves que escribió no son iguales.</translation>
    </message>
    <message>
        <source>%1 must be off, or a number from %2, not &quot;%3&quot;.</source>
        <translation>%1 debe ser off, o un número de %2, y no &quot;%3&quot;.</translation>
    </message>
    <message>
        <source>The board becomes another kind of board. It keeps its link settings and those listed here. All other settings and points go back to factory values.</source>
        <translation>La tarjeta pasa a ser de otro tipo. Conserva sus ajustes de enlace y los de esta lista. Los demás ajustes y los puntos vuelven a los valores de fábrica.</translation>
    </message>
    <message>
        <source>Puente cannot change the speed or format of a terminal server. Make this change over a serial cable, unless the terminal server adapts by itself.</source>
        <translation>Puente no puede cambiar la velocidad ni el formato de un servidor de terminales. Haga este cambio con un cable serie, salvo que el servidor se adapte por sí solo.</translation>
    </message>
    <message>
        <source>The board&apos;s port is on this same computer, so it may be a virtual board.</source>
        <translation>El puerto de la tarjeta está en esta misma computadora, así que puede ser una tarjeta virtual.</translation>
    </message>
    <message>
        <source>%1 is not a PNG or JPEG picture.</source>
        <translation>%1 no es una imagen PNG ni JPEG.</translation>
    </message>
    <message>
        <source>The log&apos;s words were read as follows: %1.</source>
        <translation>Las palabras del registro se leyeron así: %1.</translation>
    </message>
    <message>
        <source>A stray byte had made an alarm board lose its byte count. Puente has corrected that.</source>
        <translation>Un byte suelto había hecho perder la cuenta de bytes a una tarjeta de alarmas. Puente lo ha corregido.</translation>
    </message>
    <message>
        <source>An original alarm board could mistake bytes at a wrong speed for its config frame. So Puente looks for one first, at 9600 8N1, and stops if it finds one. Make sure that its slave ID is among those searched.</source>
        <translation>Una tarjeta de alarmas original podría confundir bytes a otra velocidad con su trama de configuración. Por eso Puente la busca primero, a 9600 8N1, y se detiene si la encuentra. Asegúrese de que su ID de esclavo está entre los buscados.</translation>
    </message>
    <message>
        <source>Changing a setting will not correct this. Release the board&apos;s forced points.</source>
        <translation>Cambiar un ajuste no corrige esto. Libere los puntos forzados de la tarjeta.</translation>
    </message>
    <message>
        <source>Changing a setting will not correct this. Give the board a map that was made for its register base.</source>
        <translation>Cambiar un ajuste no corrige esto. Dé a la tarjeta un mapa hecho para su base de registros.</translation>
    </message>
    <message>
        <source>Not polled: the gateway may still be in its configuration dialogue, and would read a poll as answers. Write its settings again.</source>
        <translation>Sin sondear: la pasarela puede seguir en su diálogo de configuración, y leería un sondeo como respuestas. Escriba de nuevo sus ajustes.</translation>
    </message>
    <message>
        <source>%1 on that port is planned with %2.</source>
        <translation>%1, en ese puerto, está planificada con %2.</translation>
    </message>
    <message>
        <source>it is not a capture file. Save it from Wireshark as pcapng or pcap.</source>
        <translation>no es un archivo de captura. Guárdelo desde Wireshark como pcapng o pcap.</translation>
    </message>
    <message>
        <source>Are you sure that no original alarm board is connected to %1?</source>
        <translation>¿Está seguro de que no hay ninguna tarjeta de alarmas original conectada a %1?</translation>
    </message>
    <message>
        <source>This gateway serves no points yet. Choose a device, and then Board &gt; Serve through a gateway.</source>
        <translation>Esta pasarela aún no sirve ningún punto. Elija un dispositivo y luego Tarjeta &gt; Servir por una pasarela.</translation>
    </message>
    <message>
        <source>Its points appear here once it has sent them.</source>
        <translation>Sus puntos aparecen aquí cuando los haya enviado.</translation>
    </message>
    <message>
        <source>This device has no points yet. Find them under Diagnostics &gt; Registers, or choose Board &gt; Import map.</source>
        <translation>Este dispositivo aún no tiene puntos. Búsquelos en Diagnóstico &gt; Registros, o elija Tarjeta &gt; Importar mapa.</translation>
    </message>
    <message>
        <source>The relay&apos;s documents do not say which state is a fault.</source>
        <translation>Los documentos del relé no dicen qué estado es una falla.</translation>
    </message>
    <message>
        <source>These planned boards have the same names, and will be replaced: %1.</source>
        <translation>Estas tarjetas planificadas tienen los mismos nombres y se reemplazarán: %1.</translation>
    </message>
    <message>
        <source>This changes only the plan. A board that is already commissioned shows drift until you correct it.</source>
        <translation>Esto solo cambia el plan. Una tarjeta ya puesta en servicio muestra diferencias hasta que usted la corrija.</translation>
    </message>
    <message>
        <source>Keep the present settings of %1 as its plan?</source>
        <translation>¿Conservar los ajustes actuales de %1 como su plan?</translation>
    </message>
    <message>
        <source>If you keep them, the board becomes planned again, and you can commission it with them later. If not, the site takes the factory settings too. You will see a preview before anything is written.</source>
        <translation>Si los conserva, la tarjeta vuelve a quedar planificada, y podrá ponerla en servicio con ellos más tarde. Si no, el sitio toma también los ajustes de fábrica. Verá una vista previa antes de que se escriba nada.</translation>
    </message>
    <message>
        <source>Give it with --prefix TEXT.</source>
        <translation>Indíquelo con --prefix TEXTO.</translation>
    </message>
    <message>
        <source>That needs this board&apos;s access key. It was not given, or it is wrong.</source>
        <translation>Para eso hace falta la clave de acceso de esta tarjeta. No se dio, o es incorrecta.</translation>
    </message>
    <message>
        <source>The pattern arrives at two sets of tags, such as %1 and %2. Say how this board&apos;s tags start.</source>
        <translation>El patrón llega a dos grupos de etiquetas, como %1 y %2. Indique cómo empiezan las etiquetas de esta tarjeta.</translation>
    </message>
    <message>
        <source>If this board&apos;s tags are those like %1 instead, the result does not hold. Then say how its tags start.</source>
        <translation>Si las etiquetas de esta tarjeta son en cambio como %1, el resultado no vale. En ese caso, indique cómo empiezan.</translation>
    </message>
    <message>
        <source>Values that SCADA marked as bad were left out, for these tags: %1.</source>
        <translation>No se contaron los valores que el SCADA marcó como inválidos, en estas etiquetas: %1.</translation>
    </message>
    <message>
        <source>Remove the sample points of the gateway&apos;s factory settings</source>
        <translation>Quitar los puntos de muestra que la pasarela trae de fábrica</translation>
    </message>
    <message>
        <source>Force each untested point in turn, until you answer or for %1 at most. To leave a point out, cancel and skip it first</source>
        <translation>Forzar por turno cada punto sin probar, hasta que usted responda o por %1 como máximo. Para dejar fuera un punto, cancele y omítalo antes</translation>
    </message>
    <message>
        <source>If the pattern plays, its record is %1.</source>
        <translation>Si el patrón se reproduce, su registro es %1.</translation>
    </message>
    <message>
        <source>SCADA drops the decimals. Give the tag a type that has them.</source>
        <translation>El SCADA descarta los decimales. Dé al tag un tipo que los tenga.</translation>
    </message>
    <message>
        <source>Address and port</source>
        <translation>Dirección y puerto</translation>
    </message>
    <message>
        <source>Those of the service&apos;s option --iec104, which Puente cannot read. The usual port is 2404.</source>
        <translation>Los de la opción --iec104 del servicio, que Puente no puede leer. El puerto habitual es el 2404.</translation>
    </message>
    <message>
        <source>Behind %1, slave %2</source>
        <translation>Tras %1, esclavo %2</translation>
    </message>
    <message>
        <source>Behind a gateway</source>
        <translation>Tras una pasarela</translation>
    </message>
    <message>
        <source>The point map is shared.</source>
        <translation>El mapa de puntos es compartido.</translation>
    </message>
    <message>
        <source>OK</source>
        <comment>a button</comment>
        <translation>Aceptar</translation>
    </message>
    <message>
        <source>Connections and events</source>
        <translation>Conexiones y eventos</translation>
    </message>
    <message>
        <source>It is left to %1, as slave %2. Watch and prove its points there.</source>
        <translation>Queda a cargo de %1, como esclavo %2. Vea y pruebe sus puntos allí.</translation>
    </message>
    <message>
        <source>These points are different in the map of %1: %2. Serve this device through it again.</source>
        <translation>Estos puntos son distintos en el mapa de %1: %2. Sirva de nuevo este dispositivo por esa pasarela.</translation>
    </message>
    <message>
        <source>SCADA does not get these points, since %1 does not have them: %2.</source>
        <translation>El SCADA no recibe estos puntos, porque %1 no los tiene: %2.</translation>
    </message>
    <message>
        <source>No point gets a new IOA. Nothing is written until you have reviewed it.</source>
        <translation>Ningún punto recibe una IOA nueva. No se escribe nada hasta que lo revise.</translation>
    </message>
    <message>
        <source>A gateway passes no Modbus write on to its devices. Send an IEC command.</source>
        <translation>Una pasarela no pasa ninguna escritura Modbus a sus dispositivos. Envíe un mando IEC.</translation>
    </message>
    <message>
        <source>This port carries no commands. Send one to IOA %1 from an IEC master. Does the equipment obey?</source>
        <translation>Este puerto no lleva mandos. Envíe uno a la IOA %1 desde un maestro IEC. ¿Obedece el equipo?</translation>
    </message>
    <message>
        <source>another setting changes</source>
        <translation>cambia otro ajuste</translation>
    </message>
    <message>
        <source>Removed IOAs: %1.</source>
        <translation>IOA quitadas: %1.</translation>
    </message>
    <message>
        <source>scada/ has a Node-RED flow and a FUXA project that poll the site&apos;s Modbus boards at the ports that were used on site.</source>
        <translation>scada/ tiene un flujo de Node-RED y un proyecto de FUXA que sondean las tarjetas Modbus del sitio en los puertos que se usaron en campo.</translation>
    </message>
    <message>
        <source>scada/ has tag lists for Kepware and InTouch.</source>
        <translation>scada/ tiene listas de tags para Kepware e InTouch.</translation>
    </message>
    <message>
        <source>scada/ has the interoperability list of each board that serves IEC.</source>
        <translation>scada/ tiene la lista de interoperabilidad de cada tarjeta que sirve IEC.</translation>
    </message>
    <message>
        <source>virtual/ has the site on virtual boards at the same addresses. To test screens at a desk, run:</source>
        <translation>virtual/ tiene el sitio en tarjetas virtuales con las mismas direcciones. Para probar pantallas en la oficina, ejecute:</translation>
    </message>
    <message>
        <source>virtual/ also has a Node-RED flow and a FUXA project that poll those boards.</source>
        <translation>virtual/ también tiene un flujo de Node-RED y un proyecto de FUXA que sondean esas tarjetas.</translation>
    </message>
    <message>
        <source>%1, only for configuring it</source>
        <translation>%1, solo para configurarla</translation>
    </message>
    <message>
        <source>SCADA loses these points: %1.</source>
        <translation>El SCADA pierde estos puntos: %1.</translation>
    </message>
    <message>
        <source>New points: %1.</source>
        <translation>Puntos nuevos: %1.</translation>
    </message>
    <message>
        <source>It arrives at %1: the wires, or the map&apos;s addresses, are crossed.</source>
        <translation>Llega a %1: los cables, o las direcciones del mapa, están cruzados.</translation>
    </message>
    <message>
        <source>The gateway does not have this point as the map has it. Load the map into it first.</source>
        <translation>La pasarela no tiene este punto como está en el mapa. Cargue primero el mapa en ella.</translation>
    </message>
    <message>
        <source>The technician says that the equipment obeyed a command from another IEC master.</source>
        <translation>El técnico indica que el equipo obedeció un mando de otro maestro IEC.</translation>
    </message>
    <message>
        <source>Disconnect the device, then connect it again.</source>
        <translation>Desconecte el dispositivo y vuelva a conectarlo.</translation>
    </message>
    <message>
        <source>write limit %1</source>
        <translation>límite de escritura %1</translation>
    </message>
    <message>
        <source>The port in this report is the one that configures it. IEC 104 has a port of its own, usually 2404. There, the cause and the ASDU address take 2 bytes, and an IOA takes 3. The link address, sizes and speed given here are for IEC 101.</source>
        <translation>El puerto de este informe es el de configuración. IEC 104 tiene su propio puerto, normalmente el 2404. Allí, la causa y la dirección de ASDU ocupan 2 bytes, y una IOA ocupa 3. La dirección de enlace, los tamaños y la velocidad que figuran aquí son los de IEC 101.</translation>
    </message>
    <message>
        <source>Another IEC master</source>
        <translation>Otro maestro IEC</translation>
    </message>
    <message>
        <source>The gateway&apos;s Modbus TCP port carries no commands.</source>
        <translation>El puerto Modbus TCP de la pasarela no lleva mandos.</translation>
    </message>
    <message>
        <source>To send one, connect to its IEC 104 port as an outstation.</source>
        <translation>Para enviar uno, conéctese a su puerto IEC 104 como estación remota.</translation>
    </message>
</context>
<context>
    <name>puente::ui::AnswerPanel</name>
    <message>
        <source>The opposite</source>
        <translation>Lo contrario</translation>
    </message>
    <message>
        <source>Another point changed…</source>
        <translation>Cambió otro punto…</translation>
    </message>
    <message>
        <source>Injected</source>
        <translation>Inyectado</translation>
    </message>
    <message>
        <source>SCADA shows</source>
        <translation>El SCADA muestra</translation>
    </message>
    <message>
        <source>No change</source>
        <translation>Sin cambio</translation>
    </message>
    <message>
        <source>Which point changed in SCADA?</source>
        <translation>¿Qué punto cambió en el SCADA?</translation>
    </message>
    <message>
        <source>It obeys</source>
        <translation>Obedece</translation>
    </message>
    <message>
        <source>It is right</source>
        <translation>Es correcto</translation>
    </message>
    <message>
        <source>It shows %1</source>
        <translation>Muestra %1</translation>
    </message>
    <message>
        <source>Judge</source>
        <translation>Evaluar</translation>
    </message>
</context>
<context>
    <name>puente::ui::ArrivalStrip</name>
    <message>
        <source>%1 is configured and verified.</source>
        <translation>%1 está configurada y verificada.</translation>
    </message>
    <message>
        <source>Make this %1…</source>
        <translation>Convertirla en %1…</translation>
    </message>
    <message>
        <source>Choose the port…</source>
        <translation>Elegir el puerto…</translation>
    </message>
</context>
<context>
    <name>puente::ui::BoardList</name>
    <message>
        <source>Connecting…</source>
        <translation>Conectando…</translation>
    </message>
    <message>
        <source>Boards</source>
        <translation>Tarjetas</translation>
    </message>
    <message numerus="yes">
        <source>%n active alarm(s)</source>
        <translation>
            <numerusform>%n alarma activa</numerusform>
            <numerusform>%n alarmas activas</numerusform>
        </translation>
    </message>
    <message>
        <source>Online, %1</source>
        <translation>En línea, %1</translation>
    </message>
    <message>
        <source>Offline, %1</source>
        <translation>Sin enlace, %1</translation>
    </message>
    <message>
        <source>Planned, %1</source>
        <translation>Planificada, %1</translation>
    </message>
    <message>
        <source>Paused, %1</source>
        <translation>En pausa, %1</translation>
    </message>
    <message>
        <source>No point map</source>
        <translation>Sin mapa de puntos</translation>
    </message>
    <message>
        <source>No port</source>
        <translation>Sin puerto</translation>
    </message>
    <message>
        <source>Double-click to change its name or port.</source>
        <translation>Doble clic para cambiar su nombre o su puerto.</translation>
    </message>
    <message>
        <source>Whole site</source>
        <translation>Todo el sitio</translation>
    </message>
    <message>
        <source>no port</source>
        <translation>sin puerto</translation>
    </message>
    <message>
        <source>Virtual boards</source>
        <translation>Tarjetas virtuales</translation>
    </message>
</context>
<context>
    <name>puente::ui::BoardView</name>
    <message>
        <source>Load it into the gateway…</source>
        <translation>Cargarlo en la pasarela…</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>Resumen</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Ajustes</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>Puntos</translation>
    </message>
    <message>
        <source>IEC master</source>
        <translation>Maestro IEC</translation>
    </message>
    <message>
        <source>Link</source>
        <translation>Enlace</translation>
    </message>
    <message>
        <source>Trends</source>
        <translation>Tendencias</translation>
    </message>
    <message>
        <source>Checkout</source>
        <translation>Pruebas</translation>
    </message>
    <message>
        <source>Refuses commands</source>
        <translation>Rechaza mandos</translation>
    </message>
    <message>
        <source>window.md#watch-it</source>
        <comment>a heading of the manual</comment>
        <translation>window.md#supervísela</translation>
    </message>
    <message>
        <source>Planned: %1 on %2. What you set here is written when it is commissioned.</source>
        <translation>Planificada: %1 en %2. Lo que fije aquí se escribe al ponerla en servicio.</translation>
    </message>
    <message>
        <source>Paused. It is not polled, and raises no alarm.</source>
        <translation>En pausa. No se consulta, y no genera alarmas.</translation>
    </message>
    <message>
        <source>Diagnostics</source>
        <translation>Diagnóstico</translation>
    </message>
    <message>
        <source>Correct…</source>
        <translation>Corregir…</translation>
    </message>
    <message>
        <source>Locate the file…</source>
        <translation>Buscar el archivo…</translation>
    </message>
    <message>
        <source>Commission…</source>
        <translation>Poner en servicio…</translation>
    </message>
    <message>
        <source>Serve it again…</source>
        <translation>Servirlo de nuevo…</translation>
    </message>
    <message>
        <source>Poll it again</source>
        <translation>Volver a consultarla</translation>
    </message>
    <message>
        <source>Change the line&apos;s port…</source>
        <translation>Cambiar el puerto de la línea…</translation>
    </message>
    <message>
        <source>Where is %1?</source>
        <translation>¿Dónde está %1?</translation>
    </message>
    <message>
        <source>That map cannot be used.</source>
        <translation>Ese mapa no se puede usar.</translation>
    </message>
    <message>
        <source>Replace the board…</source>
        <translation>Reemplazar la tarjeta…</translation>
    </message>
    <message>
        <source>Registers</source>
        <translation>Registros</translation>
    </message>
    <message>
        <source>Devices</source>
        <translation>Dispositivos</translation>
    </message>
    <message>
        <source>The map of %1 differs from this gateway&apos;s, so values here may be wrong. Open that device, and serve it again.</source>
        <translation>El mapa de %1 difiere del de esta pasarela, así que aquí puede haber valores erróneos. Abra ese dispositivo y sírvalo de nuevo.</translation>
    </message>
</context>
<context>
    <name>puente::ui::BreakerCodesDialog</name>
    <message>
        <source>Trip and close values</source>
        <translation>Valores de disparo y cierre</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Keep with the site</source>
        <translation>Guardar con el sitio</translation>
    </message>
    <message>
        <source>Which values an original card takes in BTC (register 40008) is not documented. Copy them from the SCADA system that works this breaker. If they are swapped, Trip will close it.</source>
        <translation>No está documentado qué valores acepta una tarjeta original en BTC (registro 40008). Cópielos del SCADA que acciona este interruptor. Si están intercambiados, Disparar lo cerrará.</translation>
    </message>
</context>
<context>
    <name>puente::ui::CheckoutPage</name>
    <message>
        <source>Stop</source>
        <translation>Detener</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Iniciar</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>Punto</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>Descripción</translation>
    </message>
    <message>
        <source>Input</source>
        <translation>Entrada</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Resultado</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Hora</translation>
    </message>
    <message>
        <source>Who</source>
        <translation>Quién</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Detalles</translation>
    </message>
    <message>
        <source>Checkout</source>
        <translation>Pruebas</translation>
    </message>
    <message>
        <source>Sound</source>
        <translation>Sonido</translation>
    </message>
    <message>
        <source>Skip…</source>
        <translation>Omitir…</translation>
    </message>
    <message>
        <source>&amp;Ignore that and retest</source>
        <translation>&amp;Ignorarlo y repetir</translation>
    </message>
    <message>
        <source>For a point that is meant to move with this one, or that moves by itself. The result will say what was ignored.</source>
        <translation>Para un punto que debe moverse con este, o que se mueve solo. El resultado dirá qué se ignoró.</translation>
    </message>
    <message>
        <source>Choose a point and start. Puente watches every contact while you change one, and then moves on to the next.</source>
        <translation>Elija un punto y empiece. Puente vigila todos los contactos mientras usted cambia uno, y luego pasa al siguiente.</translation>
    </message>
</context>
<context>
    <name>puente::ui::CheckoutTabs</name>
    <message>
        <source>With SCADA</source>
        <translation>Con el SCADA</translation>
    </message>
</context>
<context>
    <name>puente::ui::ConnectDialog</name>
    <message>
        <source>Add without connecting</source>
        <translation>Añadir sin conectar</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>Conectar</translation>
    </message>
    <message>
        <source>Change the connection</source>
        <translation>Cambiar la conexión</translation>
    </message>
    <message>
        <source>Connect to a board</source>
        <translation>Conectar con una tarjeta</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>Puerto</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Velocidad</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Formato</translation>
    </message>
    <message>
        <source>Find out by asking the board</source>
        <translation>Preguntar a la tarjeta</translation>
    </message>
    <message>
        <source>Point map</source>
        <translation>Mapa de puntos</translation>
    </message>
    <message>
        <source>Refresh</source>
        <translation>Actualizar</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Elegir…</translation>
    </message>
    <message>
        <source>Speed and format</source>
        <translation>Velocidad y formato</translation>
    </message>
    <message>
        <source>Slave ID</source>
        <translation>ID de esclavo</translation>
    </message>
    <message>
        <source>Kind of board</source>
        <translation>Tipo de tarjeta</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Asking slave %1 what it is…</source>
        <translation>Preguntando al esclavo %1 qué es…</translation>
    </message>
    <message>
        <source>Original gateway (TraPo, 2002)</source>
        <translation>Pasarela original (TraPo, 2002)</translation>
    </message>
    <message>
        <source>Another IEC 101 or 104 outstation</source>
        <translation>Otra estación remota IEC 101 o 104</translation>
    </message>
    <message>
        <source>Waiting for the outstation…</source>
        <translation>Esperando a la estación remota…</translation>
    </message>
    <message>
        <source>Found %1.</source>
        <translation>Se encontró: %1.</translation>
    </message>
    <message>
        <source>As the board needs</source>
        <translation>Según la tarjeta</translation>
    </message>
    <message>
        <source>Timeout (ms)</source>
        <translation>Tiempo de espera (ms)</translation>
    </message>
    <message>
        <source>Poll every (ms)</source>
        <translation>Consultar cada (ms)</translation>
    </message>
    <message>
        <source>DPU relay, on its own port</source>
        <translation>Relé DPU, por su propio puerto</translation>
    </message>
    <message>
        <source>Waiting for the relay…</source>
        <translation>Esperando al relé…</translation>
    </message>
    <message>
        <source>Simulate it</source>
        <translation>Simularlo</translation>
    </message>
    <message>
        <source>Adds a virtual device that answers as the map says. It needs no port.</source>
        <translation>Añade un dispositivo virtual que responde como dice el mapa. No necesita puerto.</translation>
    </message>
    <message>
        <source>Another Modbus device</source>
        <translation>Otro dispositivo Modbus</translation>
    </message>
    <message>
        <source>Or type raw://HOST:PORT or rfc2217://HOST:PORT for a terminal
server, or tcp://HOST:PORT for Modbus TCP or IEC 104.</source>
        <translation>O escriba raw://HOST:PUERTO o rfc2217://HOST:PUERTO para un servidor
de terminales, o tcp://HOST:PUERTO para Modbus TCP o IEC 104.</translation>
    </message>
    <message>
        <source>Optional: a map, or a register list</source>
        <translation>Opcional: un mapa, o una lista de registros</translation>
    </message>
</context>
<context>
    <name>puente::ui::ConsolePage</name>
    <message>
        <source>Send</source>
        <translation>Enviar</translation>
    </message>
    <message>
        <source>Finish the dialogue</source>
        <translation>Terminar el diálogo</translation>
    </message>
    <message>
        <source>Record the relay&apos;s settings</source>
        <translation>Registrar los ajustes del relé</translation>
    </message>
    <message>
        <source>Save the text…</source>
        <translation>Guardar el texto…</translation>
    </message>
    <message>
        <source>Choose a command at the left, or type its name or code. The relay&apos;s answer appears here.</source>
        <translation>Elija un comando a la izquierda, o escriba su nombre o su código. La respuesta del relé aparece aquí.</translation>
    </message>
    <message>
        <source>Command or answer</source>
        <translation>Comando o respuesta</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>Terminar</translation>
    </message>
    <message>
        <source>Save the console&apos;s text</source>
        <translation>Guardar el texto de la consola</translation>
    </message>
    <message>
        <source>Text files (*.txt)</source>
        <translation>Archivos de texto (*.txt)</translation>
    </message>
    <message>
        <source>Your answer to the prompt</source>
        <translation>Su respuesta a la pregunta</translation>
    </message>
    <message>
        <source>A command&apos;s name or code</source>
        <translation>Nombre o código de un comando</translation>
    </message>
    <message>
        <source>Waiting for the relay…</source>
        <translation>Esperando al relé…</translation>
    </message>
    <message>
        <source>The full text is in the journal and the report.</source>
        <translation>El texto completo está en la bitácora y en el informe.</translation>
    </message>
</context>
<context>
    <name>puente::ui::DevicesPage</name>
    <message>
        <source>Last error</source>
        <translation>Último error</translation>
    </message>
    <message>
        <source>Devices</source>
        <translation>Dispositivos</translation>
    </message>
    <message>
        <source>Show its registers</source>
        <translation>Mostrar sus registros</translation>
    </message>
    <message>
        <source>The counts are of requests, since the gateway started or its points changed.</source>
        <translation>Se cuentan peticiones, desde que arrancó la pasarela o cambiaron sus puntos.</translation>
    </message>
    <message>
        <source>The gateway has no points yet, so it polls no device. Look for one under Registers.</source>
        <translation>La pasarela aún no tiene puntos, así que no sondea ningún dispositivo. Busque uno en Registros.</translation>
    </message>
    <message>
        <source>Not known</source>
        <translation>Desconocido</translation>
    </message>
</context>
<context>
    <name>puente::ui::EditorModel</name>
    <message>
        <source>Value</source>
        <translation>Valor</translation>
    </message>
    <message>
        <source>Register</source>
        <translation>Registro</translation>
    </message>
</context>
<context>
    <name>puente::ui::EquipmentPanel</name>
    <message>
        <source>Simulated equipment</source>
        <translation>Equipo simulado</translation>
    </message>
    <message>
        <source>Inject a value here</source>
        <translation>Inyecte aquí un valor</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valor</translation>
    </message>
    <message>
        <source>Ramp to</source>
        <translation>Rampa hasta</translation>
    </message>
    <message>
        <source>Optional. The value goes there and back, in 30 s each way.</source>
        <translation>Opcional. El valor va y vuelve, en 30 s cada trayecto.</translation>
    </message>
    <message>
        <source>Set the point</source>
        <translation>Fijar el punto</translation>
    </message>
    <message>
        <source>Change this contact</source>
        <translation>Cambiar este contacto</translation>
    </message>
</context>
<context>
    <name>puente::ui::EventsModel</name>
    <message>
        <source>%1 (cleared at %2)</source>
        <translation>%1 (normalizada a las %2)</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>Evento</translation>
    </message>
    <message>
        <source>Active, acknowledged</source>
        <translation>Activa, reconocida</translation>
    </message>
    <message>
        <source>ALARM</source>
        <translation>ALARMA</translation>
    </message>
    <message>
        <source>Cleared</source>
        <translation>Normalizada</translation>
    </message>
    <message>
        <source>Cleared, not acknowledged</source>
        <translation>Normalizada, sin reconocer</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Estado</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Hora</translation>
    </message>
    <message>
        <source>Board</source>
        <translation>Tarjeta</translation>
    </message>
    <message>
        <source>Message</source>
        <translation>Mensaje</translation>
    </message>
</context>
<context>
    <name>puente::ui::EventsPanel</name>
    <message>
        <source>Alarms and events</source>
        <translation>Alarmas y eventos</translation>
    </message>
    <message>
        <source>Acknowledge</source>
        <translation>Reconocer</translation>
    </message>
    <message>
        <source>Acknowledge all</source>
        <translation>Reconocer todas</translation>
    </message>
    <message>
        <source>Only open alarms</source>
        <translation>Solo alarmas pendientes</translation>
    </message>
    <message>
        <source>No active alarms</source>
        <translation>Sin alarmas activas</translation>
    </message>
    <message numerus="yes">
        <source>%n active</source>
        <translation>
            <numerusform>%n activa</numerusform>
            <numerusform>%n activas</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n to acknowledge</source>
        <translation>
            <numerusform>%n por reconocer</numerusform>
            <numerusform>%n por reconocer</numerusform>
        </translation>
    </message>
    <message>
        <source>Fold or unfold</source>
        <translation>Plegar o desplegar</translation>
    </message>
    <message>
        <source>View</source>
        <translation>Vista</translation>
    </message>
    <message>
        <source>Traffic</source>
        <translation>Tráfico</translation>
    </message>
    <message>
        <source>Show only alarms that are active or not yet acknowledged</source>
        <translation>Mostrar solo las alarmas activas o aún sin reconocer</translation>
    </message>
</context>
<context>
    <name>puente::ui::FindDialog</name>
    <message>
        <source>Only listen</source>
        <translation>Solo escuchar</translation>
    </message>
    <message>
        <source>Add all to the site</source>
        <translation>Añadir todas al sitio</translation>
    </message>
    <message>
        <source>Find boards</source>
        <translation>Buscar tarjetas</translation>
    </message>
    <message>
        <source>Boards found</source>
        <translation>Tarjetas encontradas</translation>
    </message>
    <message>
        <source>Slave ID</source>
        <translation>ID de esclavo</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Línea</translation>
    </message>
    <message>
        <source>What it is</source>
        <translation>Qué es</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Progreso</translation>
    </message>
    <message>
        <source>Shows the traffic on this line, and sends nothing.</source>
        <translation>Muestra el tráfico de esta línea, sin enviar nada.</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Cerrar</translation>
    </message>
    <message>
        <source>Stopped.</source>
        <translation>Detenido.</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Velocidad</translation>
    </message>
    <message>
        <source>Try them all</source>
        <translation>Probar todas</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Formato</translation>
    </message>
    <message>
        <source>Slave IDs</source>
        <translation>ID de esclavo</translation>
    </message>
    <message>
        <source>Refresh</source>
        <translation>Actualizar</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>Puerto</translation>
    </message>
    <message>
        <source>Speed and format</source>
        <translation>Velocidad y formato</translation>
    </message>
    <message numerus="yes">
        <source>%n board(s) found.</source>
        <translation>
            <numerusform>%n tarjeta encontrada.</numerusform>
            <numerusform>%n tarjetas encontradas.</numerusform>
        </translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Añadir</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Detener</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Buscar</translation>
    </message>
    <message>
        <source>Stop listening on %1, and search it?</source>
        <translation>¿Dejar de escuchar en %1 y buscar ahí?</translation>
    </message>
    <message>
        <source>Puente is only listening on this line. A search sends requests.</source>
        <translation>Puente solo está escuchando en esta línea. Una búsqueda envía peticiones.</translation>
    </message>
    <message>
        <source>%1: use this port for %2</source>
        <translation>%1: usar este puerto para %2</translation>
    </message>
    <message>
        <source>In the site: %1</source>
        <translation>En el sitio: %1</translation>
    </message>
    <message>
        <source>Make this %1…</source>
        <translation>Convertirla en %1…</translation>
    </message>
    <message>
        <source>Try every speed</source>
        <translation>Probar todas las velocidades</translation>
    </message>
    <message>
        <source>Slow search, for a radio</source>
        <translation>Búsqueda lenta, para radio</translation>
    </message>
</context>
<context>
    <name>puente::ui::ForceBanner</name>
    <message>
        <source>%1 was not released.</source>
        <translation>%1 no se liberó.</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>Liberar</translation>
    </message>
    <message numerus="yes">
        <source>And %n more board(s).</source>
        <translation>
            <numerusform>Y %n tarjeta más.</numerusform>
            <numerusform>Y %n tarjetas más.</numerusform>
        </translation>
    </message>
    <message>
        <source>SCADA is getting values that are not real.</source>
        <translation>El SCADA está recibiendo valores que no son reales.</translation>
    </message>
    <message>
        <source>Leave it running</source>
        <translation>Dejarlo en marcha</translation>
    </message>
    <message>
        <source>A board keeps its forced values until their time is over, even after Puente is closed.</source>
        <translation>Una tarjeta mantiene sus valores forzados hasta que vence su tiempo, aunque se cierre Puente.</translation>
    </message>
</context>
<context>
    <name>puente::ui::ForceDialog</name>
    <message>
        <source>Force %1</source>
        <translation>Forzar %1</translation>
    </message>
    <message>
        <source>Force</source>
        <translation>Forzar</translation>
    </message>
    <message>
        <source>Report it as</source>
        <translation>Informarlo como</translation>
    </message>
    <message>
        <source>For</source>
        <translation>Por</translation>
    </message>
    <message>
        <source>Test with SCADA, point by point</source>
        <translation>Prueba con el SCADA, punto por punto</translation>
    </message>
    <message>
        <source>Start forcing</source>
        <translation>Empezar a forzar</translation>
    </message>
</context>
<context>
    <name>puente::ui::FrameView</name>
    <message>
        <source>Fields</source>
        <translation>Campos</translation>
    </message>
    <message>
        <source>Bytes (hex)</source>
        <translation>Bytes (hex)</translation>
    </message>
    <message>
        <source>Choose a frame.</source>
        <translation>Elija una trama.</translation>
    </message>
</context>
<context>
    <name>puente::ui::HelpWindow</name>
    <message>
        <source>Puente manual</source>
        <translation>Manual de Puente</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Buscar</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>Páginas</translation>
    </message>
    <message>
        <source>This page is in English only.</source>
        <translation>Esta página está solo en inglés.</translation>
    </message>
    <message>
        <source>← Back</source>
        <translation>← Atrás</translation>
    </message>
    <message>
        <source>No page has all those words.</source>
        <translation>Ninguna página tiene todas esas palabras.</translation>
    </message>
</context>
<context>
    <name>puente::ui::IecMessagesModel</name>
    <message>
        <source>Select: %1</source>
        <translation>Selección: %1</translation>
    </message>
    <message>
        <source>Sent</source>
        <translation>Enviado</translation>
    </message>
    <message>
        <source>Received</source>
        <translation>Recibido</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Hora</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>Sentido</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Tipo</translation>
    </message>
    <message>
        <source>Cause</source>
        <translation>Causa</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>Punto</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valor</translation>
    </message>
    <message>
        <source>Time tag</source>
        <translation>Marca de tiempo</translation>
    </message>
</context>
<context>
    <name>puente::ui::IecPage</name>
    <message>
        <source>Values</source>
        <translation>Valores</translation>
    </message>
    <message>
        <source>Use these</source>
        <translation>Usar estos</translation>
    </message>
    <message>
        <source>Interoperability list…</source>
        <translation>Lista de interoperabilidad…</translation>
    </message>
    <message>
        <source>Messages</source>
        <translation>Mensajes</translation>
    </message>
    <message>
        <source>View</source>
        <translation>Vista</translation>
    </message>
    <message>
        <source>Interrogate</source>
        <translation>Interrogar</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Grupo</translation>
    </message>
    <message>
        <source>Counters</source>
        <translation>Contadores</translation>
    </message>
    <message>
        <source>Read…</source>
        <translation>Leer…</translation>
    </message>
    <message>
        <source>Command…</source>
        <translation>Mando…</translation>
    </message>
    <message>
        <source>Set point…</source>
        <translation>Consigna…</translation>
    </message>
    <message>
        <source>Threshold…</source>
        <translation>Umbral…</translation>
    </message>
    <message>
        <source>Clock, test, reset</source>
        <translation>Reloj, prueba, reinicio</translation>
    </message>
    <message>
        <source>Finds the addresses and field sizes of an outstation on this line. It operates nothing.</source>
        <translation>Busca las direcciones y los tamaños de campo de una estación remota en esta línea. No acciona nada.</translation>
    </message>
    <message>
        <source>Stop detecting</source>
        <translation>Detener</translation>
    </message>
    <message>
        <source>Detect</source>
        <translation>Detectar</translation>
    </message>
    <message numerus="yes">
        <source>%n point(s)</source>
        <translation>
            <numerusform>%n punto</numerusform>
            <numerusform>%n puntos</numerusform>
        </translation>
    </message>
    <message>
        <source>Read request</source>
        <translation>Petición de lectura</translation>
    </message>
    <message>
        <source>Command</source>
        <translation>Mando</translation>
    </message>
    <message>
        <source>Set point</source>
        <translation>Consigna</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>Umbral</translation>
    </message>
    <message>
        <source>Found %1, as expected.</source>
        <translation>Se encontró lo esperado: %1.</translation>
    </message>
    <message>
        <source>Found %1, which is not what Puente is using.</source>
        <translation>Se encontró %1, que no es lo que usa Puente.</translation>
    </message>
    <message>
        <source>Save the interoperability list</source>
        <translation>Guardar la lista de interoperabilidad</translation>
    </message>
    <message>
        <source>Web pages (*.html)</source>
        <translation>Páginas web (*.html)</translation>
    </message>
    <message>
        <source>Saved the interoperability list to %1</source>
        <translation>La lista de interoperabilidad se guardó en %1</translation>
    </message>
    <message>
        <source>List measurements too</source>
        <translation>Incluir medidas</translation>
    </message>
</context>
<context>
    <name>puente::ui::IecValuesModel</name>
    <message>
        <source>Write only</source>
        <translation>Solo escritura</translation>
    </message>
    <message>
        <source>Not read</source>
        <translation>Sin leer</translation>
    </message>
    <message>
        <source>Good</source>
        <translation>Válido</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>Punto</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Tipo</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valor</translation>
    </message>
    <message>
        <source>Raw</source>
        <translation>Bruto</translation>
    </message>
    <message>
        <source>Quality</source>
        <translation>Calidad</translation>
    </message>
    <message>
        <source>Cause</source>
        <translation>Causa</translation>
    </message>
    <message>
        <source>Time tag</source>
        <translation>Marca de tiempo</translation>
    </message>
    <message>
        <source>%1, received at %2</source>
        <translation>%1, recibida a las %2</translation>
    </message>
</context>
<context>
    <name>puente::ui::ImportDialog</name>
    <message>
        <source>Columns</source>
        <translation>Columnas</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>Columna</translation>
    </message>
    <message>
        <source>First value</source>
        <translation>Primer valor</translation>
    </message>
    <message>
        <source>Taken as</source>
        <translation>Se toma como</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>Puntos</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Problemas</translation>
    </message>
    <message>
        <source>Replace or merge</source>
        <translation>Sustituir o combinar</translation>
    </message>
    <message>
        <source>Replace the open map</source>
        <translation>Sustituir el mapa abierto</translation>
    </message>
    <message>
        <source>Merge into the open map, by name</source>
        <translation>Combinar con el mapa abierto, por nombre</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Choose</source>
        <translation>Elija</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>Hoja</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>Codificación</translation>
    </message>
    <message>
        <source>Separator</source>
        <translation>Separador</translation>
    </message>
    <message>
        <source>Comma</source>
        <translation>Coma</translation>
    </message>
    <message>
        <source>Semicolon</source>
        <translation>Punto y coma</translation>
    </message>
    <message>
        <source>Tab</source>
        <translation>Tabulador</translation>
    </message>
    <message>
        <source>Row of headings</source>
        <translation>Fila de encabezados</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ninguna</translation>
    </message>
    <message>
        <source>Decimal mark</source>
        <translation>Separador decimal</translation>
    </message>
    <message>
        <source>Not settled</source>
        <translation>Sin determinar</translation>
    </message>
    <message>
        <source>Addresses</source>
        <translation>Direcciones</translation>
    </message>
    <message>
        <source>Register numbers (40001 is the first)</source>
        <translation>Números de registro (40001 es el primero)</translation>
    </message>
    <message>
        <source>Wire addresses, from 0</source>
        <translation>Direcciones en trama, desde 0</translation>
    </message>
    <message>
        <source>From 1</source>
        <translation>Desde 1</translation>
    </message>
    <message>
        <source>Multiplies the raw value</source>
        <translation>Multiplica el valor bruto</translation>
    </message>
    <message>
        <source>Divides the raw value</source>
        <translation>Divide el valor bruto</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Dirección</translation>
    </message>
    <message numerus="yes">
        <source>%n point(s)</source>
        <translation>
            <numerusform>%n punto</numerusform>
            <numerusform>%n puntos</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n problem(s) to correct</source>
        <translation>
            <numerusform>%n problema por corregir</numerusform>
            <numerusform>%n problemas por corregir</numerusform>
        </translation>
    </message>
    <message>
        <source>Read %1 as %2</source>
        <translation>Leer %1 como %2</translation>
    </message>
    <message>
        <source>Take the suggestions</source>
        <translation>Aceptar las sugerencias</translation>
    </message>
    <message>
        <source>Use the saved layout</source>
        <translation>Usar la disposición guardada</translation>
    </message>
    <message>
        <source>Save this layout</source>
        <translation>Guardar esta disposición</translation>
    </message>
    <message>
        <source>These choices are offered for the next list that has the same headings.</source>
        <translation>Estas opciones se ofrecen para la próxima lista que tenga los mismos encabezados.</translation>
    </message>
    <message>
        <source>The layout was not saved.</source>
        <translation>No se guardó la disposición.</translation>
    </message>
    <message>
        <source>By access: what is read-only is an input</source>
        <translation>Según el acceso: lo de solo lectura es una entrada</translation>
    </message>
    <message>
        <source>Table of its bits</source>
        <translation>Tabla de sus bits</translation>
    </message>
    <message>
        <source>Not given: taken as ABCD</source>
        <translation>No se indica: se toma ABCD</translation>
    </message>
    <message numerus="yes">
        <source>Untick %n bad row(s)</source>
        <translation>
            <numerusform>Desmarcar %n fila con error</numerusform>
            <numerusform>Desmarcar %n filas con error</numerusform>
        </translation>
    </message>
    <message>
        <source>Type, for rows that have none</source>
        <translation>Tipo, para las filas que no lo tienen</translation>
    </message>
</context>
<context>
    <name>puente::ui::JournalPage</name>
    <message>
        <source>Journal</source>
        <translation>Bitácora</translation>
    </message>
    <message>
        <source>Search: a board, a point, a name, a date…</source>
        <translation>Buscar: tarjeta, punto, nombre, fecha…</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Buscar</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Tipo</translation>
    </message>
    <message>
        <source>All kinds</source>
        <translation>Todos los tipos</translation>
    </message>
    <message>
        <source>Export CSV…</source>
        <translation>Exportar CSV…</translation>
    </message>
    <message>
        <source>Review…</source>
        <translation>Revisar…</translation>
    </message>
    <message>
        <source>Restore these settings to</source>
        <translation>Restaurar estos ajustes en</translation>
    </message>
    <message>
        <source>Entries: %1</source>
        <translation>Entradas: %1</translation>
    </message>
    <message>
        <source>In memory until the site is saved</source>
        <translation>En memoria hasta que se guarde el sitio</translation>
    </message>
    <message>
        <source>Export the journal</source>
        <translation>Exportar la bitácora</translation>
    </message>
    <message>
        <source>Nothing was restored.</source>
        <translation>No se restauró nada.</translation>
    </message>
    <message>
        <source>The whole entry</source>
        <translation>La entrada completa</translation>
    </message>
    <message>
        <source>Showing the newest %1 entries. An export has all of them.</source>
        <translation>Se muestran las %1 entradas más recientes. Una exportación las tiene todas.</translation>
    </message>
</context>
<context>
    <name>puente::ui::LessonList</name>
    <message>
        <source>Say what each prompt asks for, and Puente answers it on the next gateway.</source>
        <translation>Indique qué pide cada pregunta, y Puente la contestará en la siguiente pasarela.</translation>
    </message>
    <message>
        <source>Ask me again next time</source>
        <translation>Volver a preguntarme</translation>
    </message>
    <message>
        <source>Whether to show the configuration</source>
        <translation>Si se muestra la configuración</translation>
    </message>
    <message>
        <source>Whether to load the defaults</source>
        <translation>Si se cargan los valores por defecto</translation>
    </message>
    <message>
        <source>Whether to change a group of settings</source>
        <translation>Si se cambia un grupo de ajustes</translation>
    </message>
    <message>
        <source>Whether to leave</source>
        <translation>Si se sale</translation>
    </message>
    <message>
        <source>None of these: always answer &quot;%1&quot;</source>
        <translation>Nada de esto: contestar siempre &quot;%1&quot;</translation>
    </message>
</context>
<context>
    <name>puente::ui::LinkFigures</name>
    <message>
        <source>Requests</source>
        <translation>Peticiones</translation>
    </message>
    <message>
        <source>Sent</source>
        <translation>Enviadas</translation>
    </message>
    <message>
        <source>Good</source>
        <translation>Correctas</translation>
    </message>
    <message>
        <source>Timeouts</source>
        <translation>Sin respuesta</translation>
    </message>
    <message>
        <source>Corrupt</source>
        <translation>Dañadas</translation>
    </message>
    <message>
        <source>Success</source>
        <translation>Éxito</translation>
    </message>
    <message>
        <source>Latency (ms)</source>
        <translation>Latencia (ms)</translation>
    </message>
    <message>
        <source>Slowest</source>
        <translation>Más lenta</translation>
    </message>
</context>
<context>
    <name>puente::ui::LinkPage</name>
    <message>
        <source>Remove the run</source>
        <translation>Quitar la medición</translation>
    </message>
    <message>
        <source>Export CSV…</source>
        <translation>Exportar CSV…</translation>
    </message>
    <message>
        <source>Use it for this board</source>
        <translation>Usarlo en esta tarjeta</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>Mediciones</translation>
    </message>
    <message>
        <source>Survey</source>
        <translation>Recorrido</translation>
    </message>
    <message>
        <source>Soak</source>
        <translation>Prueba larga</translation>
    </message>
    <message>
        <source>Kind of test</source>
        <translation>Tipo de prueba</translation>
    </message>
    <message>
        <source>such as 16 m</source>
        <translation>p. ej. 16 m</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Posición</translation>
    </message>
    <message>
        <source>Requests</source>
        <translation>Peticiones</translation>
    </message>
    <message>
        <source>Timeout</source>
        <translation>Tiempo de espera</translation>
    </message>
    <message>
        <source>Start a new soak?</source>
        <translation>¿Empezar otra prueba larga?</translation>
    </message>
    <message>
        <source>Export the link test</source>
        <translation>Exportar la prueba de enlace</translation>
    </message>
    <message>
        <source>CSV files (*.csv)</source>
        <translation>Archivos CSV (*.csv)</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Detener</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Iniciar</translation>
    </message>
    <message>
        <source>A soak only reads, and runs until you stop it.</source>
        <translation>Una prueba larga solo lee, y sigue hasta que la detenga.</translation>
    </message>
    <message>
        <source>Take a run at each position. It only reads, and never retries.</source>
        <translation>Haga una medición en cada posición. Solo lee, y nunca reintenta.</translation>
    </message>
    <message>
        <source>No reply yet, so no timeout can be recommended.</source>
        <translation>Aún no hay respuestas, así que no se puede recomendar un tiempo de espera.</translation>
    </message>
    <message>
        <source>Read limit</source>
        <translation>Límite de lectura</translation>
    </message>
    <message>
        <source>Write limit</source>
        <translation>Límite de escritura</translation>
    </message>
    <message>
        <source>Poll the real points, every 0.5 s</source>
        <translation>Consultar los puntos reales, cada 0.5 s</translation>
    </message>
    <message>
        <source>This line has no other board.</source>
        <translation>Esta línea no tiene otra tarjeta.</translation>
    </message>
    <message>
        <source>Indoor</source>
        <translation>Interior</translation>
    </message>
    <message>
        <source>Outdoor</source>
        <translation>Exterior</translation>
    </message>
    <message>
        <source>such as 24 °C, 60 %</source>
        <translation>como 24 °C, 60 %</translation>
    </message>
    <message>
        <source>Series</source>
        <translation>Serie</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notas</translation>
    </message>
    <message>
        <source>Only this board</source>
        <translation>Solo esta tarjeta</translation>
    </message>
    <message>
        <source>With %1</source>
        <translation>Con %1</translation>
    </message>
    <message>
        <source>The last test has not been exported, and will be lost.</source>
        <translation>La última prueba no se ha exportado, y se perderá.</translation>
    </message>
</context>
<context>
    <name>puente::ui::LinkPlot</name>
    <message>
        <source>Good replies (%)</source>
        <translation>Correctas (%)</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Posición</translation>
    </message>
    <message>
        <source>Distance</source>
        <translation>Distancia</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Hora</translation>
    </message>
</context>
<context>
    <name>puente::ui::ListeningBanner</name>
    <message>
        <source>Show its traffic</source>
        <translation>Ver su tráfico</translation>
    </message>
    <message>
        <source>Stop listening</source>
        <translation>Dejar de escuchar</translation>
    </message>
    <message>
        <source>Puente is only listening on %1. Nothing on that line is polled.</source>
        <translation>Puente solo está escuchando en %1. No se consulta nada en esa línea.</translation>
    </message>
</context>
<context>
    <name>puente::ui::LogDialog</name>
    <message>
        <source>Tag</source>
        <translation>Tag</translation>
    </message>
    <message>
        <source>Keep these results</source>
        <translation>Guardar estos resultados</translation>
    </message>
    <message>
        <source>SCADA&apos;s log: %1</source>
        <translation>Registro del SCADA: %1</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automático</translation>
    </message>
    <message>
        <source>Tags start with</source>
        <translation>Prefijo de los tags</translation>
    </message>
    <message>
        <source>Words for on</source>
        <translation>Palabras de activado</translation>
    </message>
    <message>
        <source>The log&apos;s first rows</source>
        <translation>Las primeras filas del registro</translation>
    </message>
    <message>
        <source>Reading the log…</source>
        <translation>Leyendo el registro…</translation>
    </message>
</context>
<context>
    <name>puente::ui::MainWindow</name>
    <message>
        <source>Actions</source>
        <translation>Acciones</translation>
    </message>
    <message>
        <source>Open a site</source>
        <translation>Abrir un sitio</translation>
    </message>
    <message>
        <source>&amp;Site</source>
        <translation>&amp;Sitio</translation>
    </message>
    <message>
        <source>&amp;Open site…</source>
        <translation>&amp;Abrir sitio…</translation>
    </message>
    <message>
        <source>Open the &amp;demo</source>
        <translation>Abrir la &amp;demostración</translation>
    </message>
    <message>
        <source>&amp;Save site</source>
        <translation>&amp;Guardar sitio</translation>
    </message>
    <message>
        <source>Save site &amp;as…</source>
        <translation>Guardar sitio c&amp;omo…</translation>
    </message>
    <message>
        <source>&amp;Close site</source>
        <translation>&amp;Cerrar sitio</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Salir</translation>
    </message>
    <message>
        <source>&amp;Board</source>
        <translation>&amp;Tarjeta</translation>
    </message>
    <message>
        <source>&amp;Connect…</source>
        <translation>&amp;Conectar…</translation>
    </message>
    <message>
        <source>Change the co&amp;nnection…</source>
        <translation>Cambiar la co&amp;nexión…</translation>
    </message>
    <message>
        <source>&amp;Remove from the site…</source>
        <translation>&amp;Quitar del sitio…</translation>
    </message>
    <message>
        <source>&amp;Import map…</source>
        <translation>&amp;Importar mapa…</translation>
    </message>
    <message>
        <source>&amp;Export map…</source>
        <translation>&amp;Exportar mapa…</translation>
    </message>
    <message>
        <source>&amp;Overview</source>
        <translation>&amp;Resumen</translation>
    </message>
    <message>
        <source>&amp;Settings</source>
        <translation>&amp;Ajustes</translation>
    </message>
    <message>
        <source>&amp;Points</source>
        <translation>&amp;Puntos</translation>
    </message>
    <message>
        <source>&amp;Dark colours</source>
        <translation>Colores &amp;oscuros</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>A&amp;yuda</translation>
    </message>
    <message>
        <source>&amp;About Puente</source>
        <translation>&amp;Acerca de Puente</translation>
    </message>
    <message>
        <source>The site was not opened.</source>
        <translation>No se abrió el sitio.</translation>
    </message>
    <message>
        <source>Virtual board on %1</source>
        <translation>Tarjeta virtual en %1</translation>
    </message>
    <message>
        <source>Requests: %1     Errors: %2     Cycle: %3 ms</source>
        <translation>Peticiones: %1     Errores: %2     Ciclo: %3 ms</translation>
    </message>
    <message>
        <source>Save the site &quot;%1&quot;?</source>
        <translation>¿Guardar el sitio &quot;%1&quot;?</translation>
    </message>
    <message>
        <source>Its list of boards or their point maps have changed. What was written to the boards stays there.</source>
        <translation>Su lista de tarjetas o sus mapas de puntos han cambiado. Lo que se escribió en las tarjetas se queda en ellas.</translation>
    </message>
    <message>
        <source>The site was not saved.</source>
        <translation>No se guardó el sitio.</translation>
    </message>
    <message>
        <source>Save the site</source>
        <translation>Guardar el sitio</translation>
    </message>
    <message>
        <source>Remove %1 from the site?</source>
        <translation>¿Quitar %1 del sitio?</translation>
    </message>
    <message>
        <source>The board itself and its map&apos;s file stay as they are.</source>
        <translation>La tarjeta y el archivo de su mapa quedan como están.</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ver</translation>
    </message>
    <message>
        <source>&amp;IEC master</source>
        <translation>Maestro &amp;IEC</translation>
    </message>
    <message>
        <source>&amp;Link</source>
        <translation>En&amp;lace</translation>
    </message>
    <message>
        <source>Configure and commission SCADA protocol-converter boards.
Free software. Its own code is under the MIT licence. This program includes QCustomPlot, so as a whole it is under the GNU GPL, version 3.</source>
        <translation>Configure y ponga en servicio tarjetas convertidoras de protocolo SCADA.
Software libre. Su propio código tiene licencia MIT. Este programa incluye QCustomPlot, por lo que en conjunto tiene licencia GNU GPL, versión 3.</translation>
    </message>
    <message>
        <source>A survey or a soak has not been exported from its Link page.</source>
        <translation>Hay un recorrido o una prueba larga sin exportar en su página Enlace.</translation>
    </message>
    <message>
        <source>&amp;Find boards…</source>
        <translation>&amp;Buscar tarjetas…</translation>
    </message>
    <message>
        <source>&amp;Traffic</source>
        <translation>&amp;Tráfico</translation>
    </message>
    <message>
        <source>Co&amp;mpare the map with a file…</source>
        <translation>Co&amp;mparar el mapa con un archivo…</translation>
    </message>
    <message>
        <source>Export for &amp;Kepware…</source>
        <translation>Exportar para &amp;Kepware…</translation>
    </message>
    <message>
        <source>Export for In&amp;Touch…</source>
        <translation>Exportar para In&amp;Touch…</translation>
    </message>
    <message>
        <source>A point map belongs to a board.</source>
        <translation>Un mapa de puntos pertenece a una tarjeta.</translation>
    </message>
    <message>
        <source>Find or connect the board first, and then drop its map here.</source>
        <translation>Busque o conecte primero la tarjeta, y luego suelte aquí su mapa.</translation>
    </message>
    <message>
        <source>&amp;Journal</source>
        <translation>&amp;Bitácora</translation>
    </message>
    <message>
        <source>&amp;Report…</source>
        <translation>&amp;Informe…</translation>
    </message>
    <message>
        <source>&amp;Hand over…</source>
        <translation>&amp;Entregar…</translation>
    </message>
    <message>
        <source>Your &amp;name…</source>
        <translation>Su &amp;nombre…</translation>
    </message>
    <message>
        <source>T&amp;rends</source>
        <translation>Te&amp;ndencias</translation>
    </message>
    <message>
        <source>&amp;Checkout</source>
        <translation>Prue&amp;bas</translation>
    </message>
    <message>
        <source>Save the site first?</source>
        <translation>¿Guardar primero el sitio?</translation>
    </message>
    <message>
        <source>Results are kept in a journal beside the site&apos;s file. Until there is one, they are only in memory.</source>
        <translation>Los resultados se guardan en una bitácora junto al archivo de sitio. Mientras no exista, solo están en memoria.</translation>
    </message>
    <message>
        <source>Search a line for boards</source>
        <translation>Buscar tarjetas en una línea</translation>
    </message>
    <message>
        <source>Add one board whose address you know</source>
        <translation>Añadir una tarjeta cuya dirección conoce</translation>
    </message>
    <message>
        <source>Save the list of boards, their settings and their maps</source>
        <translation>Guardar la lista de tarjetas, sus ajustes y sus mapas</translation>
    </message>
    <message>
        <source>Search the record of this site</source>
        <translation>Buscar en la bitácora de este sitio</translation>
    </message>
    <message>
        <source>Save the report, the maps and the journal in one folder</source>
        <translation>Guardar el informe, los mapas y la bitácora en una carpeta</translation>
    </message>
    <message>
        <source>Open r&amp;ecent</source>
        <translation>Abrir &amp;reciente</translation>
    </message>
    <message>
        <source>L&amp;anguage</source>
        <translation>Idio&amp;ma</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>El del sistema</translation>
    </message>
    <message>
        <source>The support bundle was not saved.</source>
        <translation>El paquete de soporte no se guardó.</translation>
    </message>
    <message>
        <source>&amp;Next board</source>
        <translation>Tarjeta &amp;siguiente</translation>
    </message>
    <message>
        <source>Pre&amp;vious board</source>
        <translation>Tarj&amp;eta anterior</translation>
    </message>
    <message>
        <source>Ac&amp;knowledge all</source>
        <translation>Re&amp;conocer todas</translation>
    </message>
    <message>
        <source>&amp;Help on this page</source>
        <translation>Ayuda de esta &amp;página</translation>
    </message>
    <message>
        <source>&amp;Troubleshooting</source>
        <translation>&amp;Solución de problemas</translation>
    </message>
    <message>
        <source>&amp;Keyboard shortcuts</source>
        <translation>Atajos de &amp;teclado</translation>
    </message>
    <message>
        <source>Save a &amp;support bundle</source>
        <translation>&amp;Guardar un paquete de soporte</translation>
    </message>
    <message>
        <source>Settings that you typed have not been written to %1.</source>
        <translation>Los ajustes que tecleó no se han escrito en %1.</translation>
    </message>
    <message>
        <source>Discard this work?</source>
        <translation>¿Descartar este trabajo?</translation>
    </message>
    <message>
        <source>Live trends start afresh, and a recording ends.</source>
        <translation>Las tendencias en vivo empiezan de cero, y la grabación termina.</translation>
    </message>
    <message>
        <source>Change the language now?</source>
        <translation>¿Cambiar el idioma ahora?</translation>
    </message>
    <message>
        <source>It has the site, its journal, the recent traffic, a log and a picture of this window, but no key or password. Nothing has been sent: pass it to whoever helps you.</source>
        <translation>Contiene el sitio, su bitácora, el tráfico reciente, un registro de diagnóstico y una imagen de esta ventana, pero ninguna clave ni contraseña. No se ha enviado nada: entréguelo a quien le ayude.</translation>
    </message>
    <message>
        <source>Finishing a change on %1…</source>
        <translation>Terminando un cambio en %1…</translation>
    </message>
    <message>
        <source>Stop the work on %1?</source>
        <translation>¿Detener el trabajo en %1?</translation>
    </message>
    <message>
        <source>Every board, how far it has come, and what is left</source>
        <translation>Cada tarjeta, cuánto ha avanzado y qué falta</translation>
    </message>
    <message>
        <source>Ne&amp;w site</source>
        <translation>Sitio nue&amp;vo</translation>
    </message>
    <message>
        <source>&amp;Plan</source>
        <translation>&amp;Plan</translation>
    </message>
    <message>
        <source>&amp;Pause</source>
        <translation>&amp;Pausar</translation>
    </message>
    <message>
        <source>&amp;Plan</source>
        <comment>the menu</comment>
        <translation>&amp;Plan</translation>
    </message>
    <message>
        <source>&amp;Add boards…</source>
        <translation>Aña&amp;dir tarjetas…</translation>
    </message>
    <message>
        <source>&amp;Import a list of boards…</source>
        <translation>&amp;Importar una lista de tarjetas…</translation>
    </message>
    <message>
        <source>&amp;Duplicate…</source>
        <translation>D&amp;uplicar…</translation>
    </message>
    <message>
        <source>Change one &amp;setting…</source>
        <translation>Cambiar un a&amp;juste…</translation>
    </message>
    <message>
        <source>Share the first one&apos;s &amp;map…</source>
        <translation>Compartir el &amp;mapa de la primera…</translation>
    </message>
    <message>
        <source>&amp;Lines</source>
        <translation>&amp;Líneas</translation>
    </message>
    <message>
        <source>Add a line…</source>
        <translation>Añadir una línea…</translation>
    </message>
    <message>
        <source>&amp;Try on virtual boards</source>
        <translation>Probar con tarjetas &amp;virtuales</translation>
    </message>
    <message>
        <source>&amp;Commission…</source>
        <translation>Poner en servi&amp;cio…</translation>
    </message>
    <message>
        <source>&amp;Name, line and address…</source>
        <translation>&amp;Nombre, línea y dirección…</translation>
    </message>
    <message>
        <source>&amp;Poll again</source>
        <translation>&amp;Volver a consultar</translation>
    </message>
    <message>
        <source>Name and port…</source>
        <translation>Nombre y puerto…</translation>
    </message>
    <message>
        <source>Add boards…</source>
        <translation>Añadir tarjetas…</translation>
    </message>
    <message>
        <source>Remove the line</source>
        <translation>Quitar la línea</translation>
    </message>
    <message>
        <source>Give these boards the map of %1?</source>
        <translation>¿Dar a estas tarjetas el mapa de %1?</translation>
    </message>
    <message>
        <source>The map was not shared.</source>
        <translation>No se compartió el mapa.</translation>
    </message>
    <message>
        <source>The plan cannot be tried.</source>
        <translation>No se puede probar el plan.</translation>
    </message>
    <message>
        <source>Left out: %1.</source>
        <translation>Se omiten: %1.</translation>
    </message>
    <message>
        <source>Entries of the journal are only in memory. %1 To keep them, cancel, and correct that or save the site in another folder.</source>
        <translation>Hay entradas de la bitácora que solo están en memoria. %1 Para conservarlas, cancele, y corrija eso o guarde el sitio en otra carpeta.</translation>
    </message>
    <message>
        <source>Samples of a recording are only in memory. To keep them, cancel, and export the trend.</source>
        <translation>Hay muestras de una grabación que solo están en memoria. Para conservarlas, cancele y exporte la tendencia.</translation>
    </message>
    <message>
        <source>&amp;Replace the board…</source>
        <translation>&amp;Reemplazar la tarjeta…</translation>
    </message>
    <message>
        <source>%1: %2 To finish it, cancel, and go to its console.</source>
        <translation>%1: %2 Para terminarlo, cancele y vaya a su consola.</translation>
    </message>
    <message>
        <source>Open a cap&amp;ture…</source>
        <translation>Abrir una cap&amp;tura…</translation>
    </message>
    <message>
        <source>Re&amp;gisters</source>
        <translation>Re&amp;gistros</translation>
    </message>
    <message>
        <source>A device with no profile and no map cannot be simulated, nor can a board whose plan has a problem.</source>
        <translation>No se puede simular un dispositivo sin perfil ni mapa, ni una tarjeta cuyo plan tiene un problema.</translation>
    </message>
    <message>
        <source>Serve through a &amp;gateway…</source>
        <translation>Servir por una pasare&amp;la…</translation>
    </message>
    <message>
        <source>D&amp;evices</source>
        <translation>&amp;Dispositivos</translation>
    </message>
    <message>
        <source>Export for Node-RE&amp;D…</source>
        <translation>Exportar para Node-RE&amp;D…</translation>
    </message>
    <message>
        <source>Export for FU&amp;XA…</source>
        <translation>Exportar para FU&amp;XA…</translation>
    </message>
    <message>
        <source>&amp;Update every board&apos;s firmware…</source>
        <translation>Actualizar el &amp;firmware de todas las tarjetas…</translation>
    </message>
    <message>
        <source>&amp;Update the firmware…</source>
        <translation>Act&amp;ualizar el firmware…</translation>
    </message>
    <message>
        <source>%1. Their own names, scales and limits are replaced. From then on, each edit of the map applies to all of them.</source>
        <translation>%1. Se reemplazan sus nombres, escalas y límites propios. Desde entonces, cada cambio del mapa vale para todas.</translation>
    </message>
    <message>
        <source>If you stop in the middle of its dialogue, the gateway serves nothing until you configure it again.</source>
        <translation>Si se detiene a mitad de su diálogo, la pasarela no sirve nada hasta que la configure de nuevo.</translation>
    </message>
    <message>
        <source>Puente does not leave a change half done. It continues by itself when the change has ended.</source>
        <translation>Puente no deja un cambio a medias. Continúa por sí solo cuando el cambio termina.</translation>
    </message>
</context>
<context>
    <name>puente::ui::MapEditor</name>
    <message>
        <source>Point map</source>
        <translation>Mapa de puntos</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Añadir</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Borrar</translation>
    </message>
    <message>
        <source>Fill a series</source>
        <translation>Rellenar serie</translation>
    </message>
    <message>
        <source>Shift addresses…</source>
        <translation>Mover direcciones…</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Copiar</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Pegar</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Deshacer</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Rehacer</translation>
    </message>
    <message>
        <source>Next problem</source>
        <translation>Siguiente problema</translation>
    </message>
    <message>
        <source>The filter hides %1.</source>
        <translation>El filtro oculta %1.</translation>
    </message>
    <message>
        <source>Shift addresses</source>
        <translation>Desplazar direcciones</translation>
    </message>
    <message numerus="yes">
        <source>Add this to the IOA of %n point(s):</source>
        <translation>
            <numerusform>Sumar esto a la IOA de %n punto:</numerusform>
            <numerusform>Sumar esto a la IOA de %n puntos:</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Add this to the Modbus address of %n point(s):</source>
        <translation>
            <numerusform>Sumar esto a la dirección Modbus de %n punto:</numerusform>
            <numerusform>Sumar esto a la dirección Modbus de %n puntos:</numerusform>
        </translation>
    </message>
    <message>
        <source>Clipboard</source>
        <translation>Portapapeles</translation>
    </message>
    <message>
        <source>another point</source>
        <translation>otro punto</translation>
    </message>
    <message numerus="yes">
        <source>%n warning(s).</source>
        <translation>
            <numerusform>%n aviso.</numerusform>
            <numerusform>%n avisos.</numerusform>
        </translation>
    </message>
    <message>
        <source>No problems. The map is saved with the site.</source>
        <translation>Sin problemas. El mapa se guarda con el sitio.</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Quitar</translation>
    </message>
    <message>
        <source>All columns</source>
        <translation>Todas las columnas</translation>
    </message>
    <message>
        <source>Continue the series</source>
        <translation>Continuar la serie</translation>
    </message>
    <message numerus="yes">
        <source>%n error(s). Your edits are not used, saved or exported until you correct them.</source>
        <translation>
            <numerusform>%n error. Sus cambios no se usan, guardan ni exportan hasta que lo corrija.</numerusform>
            <numerusform>%n errores. Sus cambios no se usan, guardan ni exportan hasta que los corrija.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>puente::ui::PatternDialog</name>
    <message>
        <source>Play a pattern for SCADA</source>
        <translation>Reproducir un patrón para el SCADA</translation>
    </message>
    <message>
        <source>Load the pattern</source>
        <translation>Cargar el patrón</translation>
    </message>
    <message>
        <source>All or none</source>
        <translation>Todos o ninguno</translation>
    </message>
    <message>
        <source>Then pause this line, so that SCADA can have its port</source>
        <translation>Después, pausar esta línea para que el SCADA tenga su puerto</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>Puntos</translation>
    </message>
    <message>
        <source>Start after</source>
        <translation>Empezar tras</translation>
    </message>
    <message>
        <source>Each step</source>
        <translation>Cada paso</translation>
    </message>
    <message>
        <source>At least two of SCADA&apos;s polls</source>
        <translation>Al menos dos sondeos del SCADA</translation>
    </message>
    <message>
        <source>It then plays for %1</source>
        <translation>Luego dura %1</translation>
    </message>
</context>
<context>
    <name>puente::ui::PlanPage</name>
    <message>
        <source>virtual</source>
        <translation>virtual</translation>
    </message>
    <message>
        <source>Problem</source>
        <translation>Problema</translation>
    </message>
    <message>
        <source>Paused</source>
        <translation>En pausa</translation>
    </message>
    <message>
        <source>Connecting…</source>
        <translation>Conectando…</translation>
    </message>
    <message>
        <source>Planned: %1; OK: %2; drift: %3; unreachable: %4; proved: %5 of %6</source>
        <translation>Planificadas: %1; conformes: %2; difieren: %3; sin acceso: %4; probadas: %5 de %6</translation>
    </message>
    <message>
        <source>This site has no boards yet. Add them here, with no hardware, or choose Find boards at a cabinet.</source>
        <translation>Este sitio todavía no tiene tarjetas. Añádalas aquí, sin hardware, o elija Buscar tarjetas frente a un gabinete.</translation>
    </message>
    <message>
        <source>Keep the settings that %1 has?</source>
        <translation>¿Conservar los ajustes que tiene %1?</translation>
    </message>
    <message>
        <source>The site takes the board&apos;s values. Nothing is written to the board.</source>
        <translation>El sitio adopta los valores de la tarjeta. No se escribe nada en la tarjeta.</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>Plan</translation>
    </message>
    <message>
        <source>Keep the board&apos;s settings…</source>
        <translation>Conservar sus ajustes…</translation>
    </message>
    <message>
        <source>&amp;Correct…</source>
        <translation>&amp;Corregir…</translation>
    </message>
    <message>
        <source>Co&amp;mmission…</source>
        <translation>Poner en servi&amp;cio…</translation>
    </message>
    <message>
        <source>&amp;Add boards…</source>
        <translation>Aña&amp;dir tarjetas…</translation>
    </message>
    <message>
        <source>Import a list…</source>
        <translation>Importar una lista…</translation>
    </message>
    <message>
        <source>&amp;Duplicate…</source>
        <translation>D&amp;uplicar…</translation>
    </message>
    <message>
        <source>Change one setting…</source>
        <translation>Cambiar un ajuste…</translation>
    </message>
    <message>
        <source>Try on virtual boards</source>
        <translation>Probar con tarjetas virtuales</translation>
    </message>
    <message>
        <source>Board</source>
        <translation>Tarjeta</translation>
    </message>
    <message>
        <source>Line and address</source>
        <translation>Línea y dirección</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Tipo</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Progreso</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Estado</translation>
    </message>
    <message>
        <source>What is left</source>
        <translation>Qué falta</translation>
    </message>
</context>
<context>
    <name>puente::ui::PointPanel</name>
    <message>
        <source>Such as X1:5</source>
        <translation>Por ejemplo, X1:5</translation>
    </message>
    <message>
        <source>0=Open; 1=Closed</source>
        <translation>0=Abierto; 1=Cerrado</translation>
    </message>
    <message>
        <source>Raw, such as -32768</source>
        <translation>Bruto, como -32768</translation>
    </message>
    <message>
        <source>As the scale gives</source>
        <translation>Según la escala</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valor</translation>
    </message>
    <message>
        <source>Writing</source>
        <translation>Escritura</translation>
    </message>
    <message>
        <source>Renaming</source>
        <translation>Cambio de nombre</translation>
    </message>
    <message>
        <source>Low end at the source</source>
        <translation>Extremo inferior en el origen</translation>
    </message>
    <message>
        <source>High end at the source</source>
        <translation>Extremo superior en el origen</translation>
    </message>
    <message>
        <source>Low end in its units</source>
        <translation>Extremo inferior en sus unidades</translation>
    </message>
    <message>
        <source>High end in its units</source>
        <translation>Extremo superior en sus unidades</translation>
    </message>
    <message>
        <source>Set the scale</source>
        <translation>Fijar la escala</translation>
    </message>
    <message>
        <source>is</source>
        <translation>es</translation>
    </message>
    <message>
        <source>%1 at the terminal</source>
        <translation>%1 en el borne</translation>
    </message>
    <message>
        <source>raw counts</source>
        <translation>cuentas brutas</translation>
    </message>
    <message>
        <source>Choose a point.</source>
        <translation>Elija un punto.</translation>
    </message>
    <message>
        <source>In the point&apos;s units</source>
        <translation>En las unidades del punto</translation>
    </message>
</context>
<context>
    <name>puente::ui::PointsModel</name>
    <message>
        <source>%1, bit %2</source>
        <translation>%1, bit %2</translation>
    </message>
    <message>
        <source>Coil</source>
        <translation>Bobina</translation>
    </message>
    <message>
        <source>Discrete input</source>
        <translation>Entrada discreta</translation>
    </message>
    <message>
        <source>Holding register</source>
        <translation>Registro de retención</translation>
    </message>
    <message>
        <source>Input register</source>
        <translation>Registro de entrada</translation>
    </message>
    <message>
        <source>Write only</source>
        <translation>Solo escritura</translation>
    </message>
    <message>
        <source>Good</source>
        <translation>Válido</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>Punto</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>Descripción</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valor</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Estado</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabla</translation>
    </message>
    <message>
        <source>Register</source>
        <translation>Registro</translation>
    </message>
    <message>
        <source>Wire address</source>
        <translation>Dirección en trama</translation>
    </message>
    <message>
        <source>Function</source>
        <translation>Función</translation>
    </message>
    <message>
        <source>%1, slave %2</source>
        <translation>%1, esclavo %2</translation>
    </message>
</context>
<context>
    <name>puente::ui::PointsPage</name>
    <message>
        <source>Points</source>
        <translation>Puntos</translation>
    </message>
    <message>
        <source>Use the board&apos;s own map</source>
        <translation>Usar el mapa de la tarjeta</translation>
    </message>
    <message>
        <source>Filter by name or address</source>
        <translation>Filtrar por nombre o dirección</translation>
    </message>
    <message numerus="yes">
        <source>%n point(s), from the board&apos;s own map</source>
        <translation>
            <numerusform>%n punto, del mapa de la tarjeta</numerusform>
            <numerusform>%n puntos, del mapa de la tarjeta</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n point(s), as the outstation reports them</source>
        <translation>
            <numerusform>%n punto, según los envía la estación remota</numerusform>
            <numerusform>%n puntos, según los envía la estación remota</numerusform>
        </translation>
    </message>
    <message>
        <source>Write…</source>
        <translation>Escribir…</translation>
    </message>
    <message>
        <source>Choose a point that can be written.</source>
        <translation>Elija un punto que se pueda escribir.</translation>
    </message>
    <message>
        <source>Edit the map</source>
        <translation>Editar el mapa</translation>
    </message>
    <message>
        <source>Restore them</source>
        <translation>Recuperarlos</translation>
    </message>
    <message>
        <source>Discard them</source>
        <translation>Descartarlos</translation>
    </message>
    <message>
        <source>Edits to this map from %1 were never saved.</source>
        <translation>Este mapa tiene cambios del %1 que nunca se guardaron.</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Listo</translation>
    </message>
    <message numerus="yes">
        <source>%n point(s), from your map &quot;%1&quot;</source>
        <translation>
            <numerusform>%n punto, de su mapa &quot;%1&quot;</numerusform>
            <numerusform>%n puntos, de su mapa &quot;%1&quot;</numerusform>
        </translation>
    </message>
    <message>
        <source>Stop using your map?</source>
        <translation>¿Dejar de usar su mapa?</translation>
    </message>
    <message>
        <source>Its names and limits will no longer be shown. Edits that were not saved are lost; its file and the board stay as they are.</source>
        <translation>Sus nombres y límites dejarán de mostrarse. Los cambios sin guardar se pierden; su archivo y la tarjeta quedan como están.</translation>
    </message>
    <message>
        <source>Stop sharing</source>
        <translation>Dejar de compartir</translation>
    </message>
    <message>
        <source>Gives this board its own copy of the map.</source>
        <translation>Da a esta tarjeta su propia copia del mapa.</translation>
    </message>
    <message numerus="yes">
        <source>%n point(s), shared with %1</source>
        <translation>
            <numerusform>%n punto, compartido con %1</numerusform>
            <numerusform>%n puntos, compartidos con %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n point(s), from your map</source>
        <translation>
            <numerusform>%n punto, de su mapa</numerusform>
            <numerusform>%n puntos, de su mapa</numerusform>
        </translation>
    </message>
    <message>
        <source>Force…</source>
        <translation>Forzar…</translation>
    </message>
    <message>
        <source>Makes the board report a chosen value, to test SCADA.</source>
        <translation>Hace que la tarjeta informe un valor elegido, para probar el SCADA.</translation>
    </message>
</context>
<context>
    <name>puente::ui::PollingDialog</name>
    <message>
        <source>SCADA&apos;s polling of %1</source>
        <translation>Sondeo del SCADA a %1</translation>
    </message>
    <message>
        <source>Puente sends nothing on this line now. Connect it beside SCADA, and wait for a whole round of polls.</source>
        <translation>Puente no envía nada por esta línea ahora. Conéctelo junto al SCADA, y espere una ronda completa de sondeos.</translation>
    </message>
    <message>
        <source>No request for this board has been heard yet.</source>
        <translation>Aún no se ha oído ninguna petición para esta tarjeta.</translation>
    </message>
    <message>
        <source>SCADA reads every point as the map has it.</source>
        <translation>El SCADA lee cada punto como dice el mapa.</translation>
    </message>
    <message numerus="yes">
        <source>So far, SCADA does not read %n point(s) as the map has them.</source>
        <translation>
            <numerusform>Hasta ahora, el SCADA no lee %n punto como dice el mapa.</numerusform>
            <numerusform>Hasta ahora, el SCADA no lee %n puntos como dice el mapa.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>puente::ui::PortBox</name>
    <message>
        <source>Port</source>
        <translation>Puerto</translation>
    </message>
    <message>
        <source>No serial port found. Plug in the adapter.</source>
        <translation>No hay puertos serie. Conecte el adaptador.</translation>
    </message>
</context>
<context>
    <name>puente::ui::PreviewModel</name>
    <message>
        <source>Row</source>
        <translation>Fila</translation>
    </message>
    <message>
        <source>Problem</source>
        <translation>Problema</translation>
    </message>
    <message>
        <source>Correct it here</source>
        <translation>Corríjalo aquí</translation>
    </message>
    <message>
        <source>As written</source>
        <translation>Como está escrita</translation>
    </message>
    <message>
        <source>Type what it stands for, such as int16*0.1 for a type with its scale.</source>
        <translation>Escriba lo que significa, como int16*0.1 para un tipo con su escala.</translation>
    </message>
</context>
<context>
    <name>puente::ui::QuirkFields</name>
    <message>
        <source>It needs pauses, Modbus ASCII or RTS</source>
        <translation>Necesita pausas, Modbus ASCII o RTS</translation>
    </message>
    <message>
        <source>Always on</source>
        <translation>Siempre activo</translation>
    </message>
    <message>
        <source>Always off</source>
        <translation>Siempre inactivo</translation>
    </message>
    <message>
        <source>On only while sending</source>
        <translation>Activo solo al transmitir</translation>
    </message>
    <message>
        <source>Framing</source>
        <translation>Entramado</translation>
    </message>
    <message>
        <source>Pause after a reply (ms)</source>
        <translation>Pausa tras una respuesta (ms)</translation>
    </message>
    <message>
        <source>Wait after connecting (ms)</source>
        <translation>Espera tras conectar (ms)</translation>
    </message>
    <message>
        <source>Most registers in a read</source>
        <translation>Máximo de registros por lectura</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automático</translation>
    </message>
</context>
<context>
    <name>puente::ui::RegisterModel</name>
    <message>
        <source>Text</source>
        <translation>Texto</translation>
    </message>
    <message>
        <source>Unsigned</source>
        <translation>Sin signo</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>Número</translation>
    </message>
    <message>
        <source>Signed</source>
        <translation>Con signo</translation>
    </message>
    <message>
        <source>Bits 15 to 0</source>
        <translation>Bits 15 a 0</translation>
    </message>
    <message>
        <source>Point, or fault</source>
        <translation>Punto, o falla</translation>
    </message>
</context>
<context>
    <name>puente::ui::RegistersPage</name>
    <message>
        <source>Registers</source>
        <translation>Registros</translation>
    </message>
    <message>
        <source>Find its registers…</source>
        <translation>Buscar sus registros…</translation>
    </message>
    <message>
        <source>Write…</source>
        <translation>Escribir…</translation>
    </message>
    <message>
        <source>Add to map</source>
        <translation>Añadir al mapa</translation>
    </message>
    <message>
        <source>Choose the cells that show sensible values, and add them to the map.</source>
        <translation>Elija las celdas que muestran valores razonables, y añádalas al mapa.</translation>
    </message>
    <message>
        <source>The wire address, from 0, in decimal or as 0x0BB7.</source>
        <translation>La dirección en trama, desde 0, en decimal o como 0x0BB7.</translation>
    </message>
    <message>
        <source>First address</source>
        <translation>Primera dirección</translation>
    </message>
    <message numerus="yes">
        <source>%n point(s) added. Name and scale them on the Points page.</source>
        <translation>
            <numerusform>%n punto añadido. Póngale nombre y escala en la página Puntos.</numerusform>
            <numerusform>%n puntos añadidos. Póngales nombre y escala en la página Puntos.</numerusform>
        </translation>
    </message>
    <message>
        <source>Pairs as</source>
        <translation>Pares como</translation>
    </message>
    <message>
        <source>The gateway reads this device between its own polls. Nothing can be written this way.</source>
        <translation>La pasarela lee este dispositivo entre sus propios sondeos. Por esta vía no se puede escribir.</translation>
    </message>
    <message>
        <source>The map already has these points.</source>
        <translation>El mapa ya tiene estos puntos.</translation>
    </message>
</context>
<context>
    <name>puente::ui::RelayReference</name>
    <message>
        <source>Commands</source>
        <translation>Comandos</translation>
    </message>
    <message>
        <source>Ranges of the settings</source>
        <translation>Rangos de los ajustes</translation>
    </message>
</context>
<context>
    <name>puente::ui::RelaySettings</name>
    <message>
        <source>Settings in the relay</source>
        <translation>Ajustes del relé</translation>
    </message>
    <message>
        <source>These change how the relay protects the feeder, so they need control. Each is written by itself.</source>
        <translation>Cambian cómo protege el relé al alimentador, así que requieren habilitar el mando. Cada uno se escribe por separado.</translation>
    </message>
    <message>
        <source>Change…</source>
        <translation>Cambiar…</translation>
    </message>
    <message>
        <source>Change %1</source>
        <translation>Cambiar %1</translation>
    </message>
</context>
<context>
    <name>puente::ui::ReportDialog</name>
    <message>
        <source>Open it</source>
        <translation>Abrir</translation>
    </message>
    <message>
        <source>Hand over</source>
        <translation>Entregar</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>Informe</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Cerrar</translation>
    </message>
    <message>
        <source>Choose the folder…</source>
        <translation>Elegir la carpeta…</translation>
    </message>
    <message>
        <source>Save the PDF…</source>
        <translation>Guardar el PDF…</translation>
    </message>
    <message>
        <source>Language of the report</source>
        <translation>Idioma del informe</translation>
    </message>
    <message>
        <source>PDF files (*.pdf)</source>
        <translation>Archivos PDF (*.pdf)</translation>
    </message>
    <message>
        <source>One folder for the SCADA engineer: the report, a workbook of all points, the maps, the exports for SCADA, a virtual copy of the site, and the journal.</source>
        <translation>Una carpeta para el ingeniero de SCADA: el informe, un libro con todos los puntos, los mapas, las exportaciones para el SCADA, una copia virtual del sitio y la bitácora.</translation>
    </message>
    <message>
        <source>A first page to sign, and both tests of each point. The client and the work order are under Whole site, Report.</source>
        <translation>Una primera página para firmar, y ambas pruebas de cada punto. El cliente y la orden de trabajo están en Todo el sitio, Informe.</translation>
    </message>
</context>
<context>
    <name>puente::ui::ReportPage</name>
    <message>
        <source>Remove</source>
        <translation>Quitar</translation>
    </message>
    <message>
        <source>One to a line, with its serial number and the date of its calibration</source>
        <translation>Uno por línea, con su número de serie y la fecha de su calibración</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Elegir…</translation>
    </message>
    <message>
        <source>Logo</source>
        <translation>Logotipo</translation>
    </message>
    <message>
        <source>Save the report…</source>
        <translation>Guardar el informe…</translation>
    </message>
    <message>
        <source>Hand over…</source>
        <translation>Entregar…</translation>
    </message>
    <message>
        <source>For the report&apos;s first page</source>
        <translation>Para la primera página del informe</translation>
    </message>
    <message>
        <source>Pictures (*.png *.jpg *.jpeg)</source>
        <translation>Imágenes (*.png *.jpg *.jpeg)</translation>
    </message>
    <message>
        <source>That logo cannot be used.</source>
        <translation>Ese logotipo no se puede usar.</translation>
    </message>
</context>
<context>
    <name>puente::ui::RequestDialog</name>
    <message>
        <source>Request</source>
        <translation>Petición</translation>
    </message>
    <message>
        <source>Select before executing</source>
        <translation>Seleccionar antes de ejecutar</translation>
    </message>
    <message>
        <source>This operates equipment.</source>
        <translation>Esto acciona equipos.</translation>
    </message>
    <message>
        <source>&amp;Execute</source>
        <translation>&amp;Ejecutar</translation>
    </message>
    <message>
        <source>&amp;Send</source>
        <translation>&amp;Enviar</translation>
    </message>
    <message>
        <source>&amp;Select</source>
        <translation>&amp;Seleccionar</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Nothing was sent: the board&apos;s addresses have changed.</source>
        <translation>No se envió nada: las direcciones de la tarjeta han cambiado.</translation>
    </message>
    <message>
        <source>Waiting for the outstation…</source>
        <translation>Esperando a la estación remota…</translation>
    </message>
    <message>
        <source>Select: %1</source>
        <translation>Selección: %1</translation>
    </message>
    <message>
        <source>Cancel the selection: %1</source>
        <translation>Cancelar la selección: %1</translation>
    </message>
    <message>
        <source>Selected. Nothing operates until you choose Execute.</source>
        <translation>Seleccionado. Nada se acciona hasta que elija Ejecutar.</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Listo</translation>
    </message>
    <message>
        <source>An original gateway operates at once. It has no select and no pulse.</source>
        <translation>Una pasarela original opera de inmediato. No tiene selección ni pulso.</translation>
    </message>
    <message>
        <source>Not executed. The selection was cancelled.</source>
        <translation>No se ejecutó. La selección se canceló.</translation>
    </message>
</context>
<context>
    <name>puente::ui::RequestForm</name>
    <message>
        <source>A name from the map, or an IOA</source>
        <translation>Un nombre del mapa, o una IOA</translation>
    </message>
    <message>
        <source>Single</source>
        <translation>Simple</translation>
    </message>
    <message>
        <source>Double</source>
        <translation>Doble</translation>
    </message>
    <message>
        <source>Normalized</source>
        <translation>Normalizado</translation>
    </message>
    <message>
        <source>Scaled</source>
        <translation>Escalado</translation>
    </message>
    <message>
        <source>Floating point</source>
        <translation>Punto flotante</translation>
    </message>
    <message>
        <source>Choose</source>
        <translation>Elija</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>Punto</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Tipo</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Estado</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>Salida</translation>
    </message>
    <message>
        <source>Raw counts</source>
        <translation>Cuentas</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valor</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>De paso</translation>
    </message>
    <message>
        <source>Bitstring</source>
        <translation>Cadena de bits</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>Umbral</translation>
    </message>
</context>
<context>
    <name>puente::ui::ReviewDialog</name>
    <message>
        <source>No other generator alarm board is connected to this line</source>
        <translation>No hay otra tarjeta de alarmas de grupo electrógeno conectada a esta línea</translation>
    </message>
    <message>
        <source>&amp;Verify</source>
        <translation>&amp;Verificar</translation>
    </message>
    <message>
        <source>&amp;Write to the board</source>
        <translation>&amp;Escribir en la tarjeta</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Review the changes</source>
        <translation>Revisar los cambios</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Progreso</translation>
    </message>
    <message>
        <source>Change the settings of %1?</source>
        <translation>¿Cambiar los ajustes de %1?</translation>
    </message>
    <message>
        <source>%1, slave %2 on %3</source>
        <translation>%1, esclavo %2 en %3</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>Ajuste</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Cerrar</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Antes</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Después</translation>
    </message>
    <message>
        <source>Answer the gateway yourself, from the list of values.</source>
        <translation>Responda usted a la pasarela, con la lista de valores.</translation>
    </message>
    <message>
        <source>The board&apos;s access key</source>
        <translation>La clave de acceso de la tarjeta</translation>
    </message>
    <message>
        <source>Make this board %1?</source>
        <translation>¿Convertir esta tarjeta en %1?</translation>
    </message>
    <message>
        <source>It is alone on the line: &amp;write</source>
        <translation>Está sola en la línea: &amp;escribir</translation>
    </message>
    <message>
        <source>&amp;Take it into the site</source>
        <translation>&amp;Incorporarla al sitio</translation>
    </message>
    <message>
        <source>It has the planned settings already. Nothing needs to be written.</source>
        <translation>Ya tiene los ajustes planificados. No hace falta escribir nada.</translation>
    </message>
</context>
<context>
    <name>puente::ui::RunsModel</name>
    <message>
        <source>Run</source>
        <translation>Medición</translation>
    </message>
    <message>
        <source>Sent</source>
        <translation>Enviadas</translation>
    </message>
    <message>
        <source>Success</source>
        <translation>Éxito</translation>
    </message>
    <message>
        <source>Timeouts</source>
        <translation>Sin respuesta</translation>
    </message>
    <message>
        <source>Corrupt</source>
        <translation>Dañadas</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Veredicto</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notas</translation>
    </message>
</context>
<context>
    <name>puente::ui::ScadaPage</name>
    <message>
        <source>Play a pattern…</source>
        <translation>Reproducir un patrón…</translation>
    </message>
    <message>
        <source>Check SCADA&apos;s log…</source>
        <translation>Revisar el registro del SCADA…</translation>
    </message>
    <message>
        <source>Skip…</source>
        <translation>Omitir…</translation>
    </message>
    <message>
        <source>Listen to its polling…</source>
        <translation>Escuchar su sondeo…</translation>
    </message>
    <message>
        <source>SCADA&apos;s event log</source>
        <translation>Registro de eventos del SCADA</translation>
    </message>
    <message>
        <source>Logs (*.csv *.xlsx *.tsv *.txt *.log);;All files (*)</source>
        <translation>Registros (*.csv *.xlsx *.tsv *.txt *.log);;Todos los archivos (*)</translation>
    </message>
    <message>
        <source>The last pattern plays from %1 to %2. Export SCADA&apos;s event log for that time, and drop it here.</source>
        <translation>El último patrón va de %1 a %2. Exporte el registro de eventos del SCADA de ese lapso, y suéltelo aquí.</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Detener</translation>
    </message>
    <message>
        <source>Point by point</source>
        <translation>Punto por punto</translation>
    </message>
    <message>
        <source>This board has played no pattern yet. Play one first.</source>
        <translation>Esta tarjeta aún no ha reproducido ningún patrón. Reproduzca uno primero.</translation>
    </message>
    <message>
        <source>This device cannot force its points. Go point by point, and change each contact by hand.</source>
        <translation>Este dispositivo no puede forzar sus puntos. Vaya punto por punto y cambie cada contacto a mano.</translation>
    </message>
    <message>
        <source>With control on, play a pattern to test all points at once, or go point by point.</source>
        <translation>Con el mando habilitado, reproduzca un patrón para probar todos los puntos a la vez, o vaya punto por punto.</translation>
    </message>
</context>
<context>
    <name>puente::ui::SearchDialog</name>
    <message>
        <source>all zero</source>
        <translation>todo ceros</translation>
    </message>
    <message>
        <source>Addresses</source>
        <translation>Direcciones</translation>
    </message>
    <message>
        <source>They seem to hold</source>
        <translation>Parecen contener</translation>
    </message>
    <message>
        <source>Addresses that answer</source>
        <translation>Direcciones que responden</translation>
    </message>
    <message>
        <source>Show these registers</source>
        <translation>Mostrar estos registros</translation>
    </message>
    <message>
        <source>Find the registers of %1</source>
        <translation>Buscar los registros de %1</translation>
    </message>
    <message>
        <source>All tables</source>
        <translation>Todas las tablas</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Progreso</translation>
    </message>
    <message>
        <source>The search only reads. It can take three minutes, and the line&apos;s other devices wait meanwhile.</source>
        <translation>La búsqueda solo lee. Puede tardar tres minutos, y mientras tanto los demás dispositivos de la línea esperan.</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Detener</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Buscar</translation>
    </message>
    <message>
        <source>Add the guesses to the map</source>
        <translation>Añadir las suposiciones al mapa</translation>
    </message>
    <message numerus="yes">
        <source>Add %n guessed point(s) to the map</source>
        <translation>
            <numerusform>Añadir %n punto supuesto al mapa</numerusform>
            <numerusform>Añadir %n puntos supuestos al mapa</numerusform>
        </translation>
    </message>
    <message>
        <source>Find the registers of slave %1, behind %2</source>
        <translation>Buscar los registros del esclavo %1, detrás de %2</translation>
    </message>
    <message>
        <source>The search only reads. It can take some minutes, and SCADA&apos;s values come less often meanwhile.</source>
        <translation>La búsqueda solo lee. Puede tardar unos minutos, y mientras tanto los valores del SCADA llegan con menos frecuencia.</translation>
    </message>
</context>
<context>
    <name>puente::ui::SecretsCard</name>
    <message>
        <source>Access</source>
        <translation>Acceso</translation>
    </message>
    <message>
        <source>Remove the key</source>
        <translation>Quitar la clave</translation>
    </message>
    <message>
        <source>New access key</source>
        <translation>Nueva clave de acceso</translation>
    </message>
    <message>
        <source>The key again</source>
        <translation>Repita la clave</translation>
    </message>
    <message>
        <source>New relay password</source>
        <translation>Nueva contraseña del relé</translation>
    </message>
    <message>
        <source>This board has an access key, and takes a change of settings only with it.</source>
        <translation>Esta tarjeta tiene clave de acceso y solo acepta un cambio de ajustes con ella.</translation>
    </message>
    <message>
        <source>This board has no access key: anyone on the line can change its settings.</source>
        <translation>Esta tarjeta no tiene clave de acceso: cualquiera en la línea puede cambiar sus ajustes.</translation>
    </message>
    <message>
        <source>Use one password for both</source>
        <translation>Usar una sola contraseña</translation>
    </message>
    <message>
        <source>New trip and close password</source>
        <translation>Nueva contraseña de disparo y cierre</translation>
    </message>
    <message>
        <source>The card sends this password to the relay for each edit. A new card has 0000.</source>
        <translation>La tarjeta envía esta contraseña al relé en cada edición. Una tarjeta nueva tiene 0000.</translation>
    </message>
    <message>
        <source>The card sends this password for each trip and close. Until you set it, the card sends the relay password.</source>
        <translation>La tarjeta envía esta contraseña en cada disparo y cierre. Hasta que usted la ponga, envía la contraseña del relé.</translation>
    </message>
</context>
<context>
    <name>puente::ui::SendDialog</name>
    <message>
        <source>Send by hand</source>
        <translation>Enviar a mano</translation>
    </message>
    <message>
        <source>Add a Modbus CRC</source>
        <translation>Añadir un CRC de Modbus</translation>
    </message>
    <message>
        <source>Every board on the line hears it, and it may operate equipment or change settings. It is sent once, unchecked.</source>
        <translation>Lo oyen todas las tarjetas de la línea, y puede accionar equipos o cambiar ajustes. Se envía una sola vez, sin comprobar.</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Send</source>
        <translation>Enviar</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Cerrar</translation>
    </message>
    <message>
        <source>Sending…</source>
        <translation>Enviando…</translation>
    </message>
    <message>
        <source>Sent. Any reply is in the traffic.</source>
        <translation>Enviado. Si hay respuesta, está en el tráfico.</translation>
    </message>
</context>
<context>
    <name>puente::ui::SettingField</name>
    <message>
        <source>From %1.</source>
        <translation>De %1.</translation>
    </message>
    <message>
        <source>off</source>
        <translation>ninguno</translation>
    </message>
</context>
<context>
    <name>puente::ui::SettingsForm</name>
    <message>
        <source>Original firmware</source>
        <translation>Firmware original</translation>
    </message>
    <message>
        <source>These are all the settings that this board has. To watch limits, import a point map that has them.</source>
        <translation>Estos son todos los ajustes de esta tarjeta. Para vigilar límites, importe un mapa de puntos que los tenga.</translation>
    </message>
    <message>
        <source>On the board</source>
        <translation>En la tarjeta</translation>
    </message>
    <message>
        <source>New value</source>
        <translation>Valor nuevo</translation>
    </message>
    <message>
        <source>Quick form</source>
        <translation>Formulario rápido</translation>
    </message>
    <message>
        <source>From the imported map</source>
        <translation>Del mapa importado</translation>
    </message>
    <message>
        <source>Leave as it is</source>
        <translation>Dejarla como está</translation>
    </message>
</context>
<context>
    <name>puente::ui::SettingsPage</name>
    <message>
        <source>The settings appear here once the board has answered.</source>
        <translation>Los ajustes aparecerán aquí cuando la tarjeta haya respondido.</translation>
    </message>
    <message>
        <source>Discard changes</source>
        <translation>Descartar cambios</translation>
    </message>
    <message>
        <source>&amp;Review and write…</source>
        <translation>&amp;Revisar y escribir…</translation>
    </message>
    <message numerus="yes">
        <source>%n problem(s) to correct</source>
        <translation>
            <numerusform>%n problema por corregir</numerusform>
            <numerusform>%n problemas por corregir</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n change(s), not yet written</source>
        <translation>
            <numerusform>%n cambio sin escribir</numerusform>
            <numerusform>%n cambios sin escribir</numerusform>
        </translation>
    </message>
    <message>
        <source>The board must answer before it can be written.</source>
        <translation>La tarjeta debe responder para poder escribir en ella.</translation>
    </message>
    <message>
        <source>No changes</source>
        <translation>Sin cambios</translation>
    </message>
    <message>
        <source>This device has no profile, so it has no settings here.</source>
        <translation>Este dispositivo no tiene perfil, así que aquí no tiene ajustes.</translation>
    </message>
    <message>
        <source>All settings</source>
        <translation>Todos los ajustes</translation>
    </message>
    <message>
        <source>Save to a file…</source>
        <translation>Guardar en un archivo…</translation>
    </message>
    <message>
        <source>Load from a file…</source>
        <translation>Cargar de un archivo…</translation>
    </message>
    <message>
        <source>Factory settings…</source>
        <translation>Ajustes de fábrica…</translation>
    </message>
    <message>
        <source>&amp;Keep in the plan</source>
        <translation>&amp;Guardar en el plan</translation>
    </message>
    <message>
        <source>As planned. They are written when the board is commissioned.</source>
        <translation>Como se planificó. Se escriben al poner la tarjeta en servicio.</translation>
    </message>
    <message numerus="yes">
        <source>%n change(s), not yet in the plan</source>
        <translation>
            <numerusform>%n cambio, aún no guardado en el plan</numerusform>
            <numerusform>%n cambios, aún no guardados en el plan</numerusform>
        </translation>
    </message>
    <message>
        <source>This board gets its own copy of the shared map.</source>
        <translation>Esta tarjeta recibe su propia copia del mapa compartido.</translation>
    </message>
</context>
<context>
    <name>puente::ui::StartPage</name>
    <message>
        <source>At a cabinet</source>
        <translation>Frente al gabinete</translation>
    </message>
    <message>
        <source>Connect to a board…</source>
        <translation>Conectar con una tarjeta…</translation>
    </message>
    <message>
        <source>Back at a site</source>
        <translation>De vuelta en un sitio</translation>
    </message>
    <message>
        <source>Open a saved site, with its boards, their settings and their point maps.</source>
        <translation>Abra un sitio guardado, con sus tarjetas, sus ajustes y sus mapas de puntos.</translation>
    </message>
    <message>
        <source>Open a site…</source>
        <translation>Abrir un sitio…</translation>
    </message>
    <message>
        <source>No hardware</source>
        <translation>Sin hardware</translation>
    </message>
    <message>
        <source>Try the demo</source>
        <translation>Probar la demostración</translation>
    </message>
    <message>
        <source>Configure and commission SCADA protocol-converter boards.</source>
        <translation>Configure y ponga en servicio tarjetas convertidoras de protocolo SCADA.</translation>
    </message>
    <message>
        <source>Try everything on virtual boards: generators, feeders, gateways and a radio link.</source>
        <translation>Pruebe todo con tarjetas virtuales: grupos electrógenos, alimentadores, pasarelas y un enlace de radio.</translation>
    </message>
    <message>
        <source>Search a serial line or a terminal server. Puente finds each board, and what it is.</source>
        <translation>Busque en una línea serie o un servidor de terminales. Puente encuentra cada tarjeta, y qué es.</translation>
    </message>
    <message>
        <source>Find boards…</source>
        <translation>Buscar tarjetas…</translation>
    </message>
    <message>
        <source>F1 shows how to commission a board in ten minutes.</source>
        <translation>F1 muestra cómo poner una tarjeta en servicio en diez minutos.</translation>
    </message>
    <message>
        <source>Recent sites</source>
        <translation>Sitios recientes</translation>
    </message>
    <message>
        <source>In the office</source>
        <translation>En la oficina</translation>
    </message>
    <message>
        <source>Plan a site&apos;s lines, boards and points, to commission them later.</source>
        <translation>Planifique las líneas, tarjetas y puntos de un sitio, para ponerlos en servicio después.</translation>
    </message>
    <message>
        <source>New site</source>
        <translation>Sitio nuevo</translation>
    </message>
    <message>
        <source>One device</source>
        <translation>Un dispositivo</translation>
    </message>
    <message>
        <source>Give its slave ID or its IEC addresses. It needs no map: Puente can find its registers.</source>
        <translation>Dé su ID de esclavo o sus direcciones IEC. No necesita mapa: Puente puede buscar sus registros.</translation>
    </message>
</context>
<context>
    <name>puente::ui::StationFields</name>
    <message>
        <source>Detect</source>
        <translation>Detectar</translation>
    </message>
    <message>
        <source>Finds the addresses and field sizes of an outstation on this line. It operates nothing.</source>
        <translation>Busca las direcciones y los tamaños de campo de una estación remota en esta línea. No acciona nada.</translation>
    </message>
    <message>
        <source>Originator address</source>
        <translation>Dirección de originador</translation>
    </message>
</context>
<context>
    <name>puente::ui::TerminalPanel</name>
    <message>
        <source>Terminal</source>
        <translation>Terminal</translation>
    </message>
    <message>
        <source>Type an answer, and press Enter</source>
        <translation>Escriba una respuesta y presione Enter</translation>
    </message>
    <message>
        <source>I have left the dialogue: check</source>
        <translation>Ya salí del diálogo: comprobar</translation>
    </message>
    <message>
        <source>The gateway&apos;s dialogue appears here.</source>
        <translation>Aquí aparece el diálogo de la pasarela.</translation>
    </message>
</context>
<context>
    <name>puente::ui::TrafficModel</name>
    <message>
        <source>Time</source>
        <translation>Hora</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>Sentido</translation>
    </message>
    <message>
        <source>Protocol</source>
        <translation>Protocolo</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>Significado</translation>
    </message>
    <message>
        <source>Bytes (hex)</source>
        <translation>Bytes (hex)</translation>
    </message>
</context>
<context>
    <name>puente::ui::TrafficPanel</name>
    <message>
        <source>Traffic</source>
        <translation>Tráfico</translation>
    </message>
    <message>
        <source>Paste bytes in hex</source>
        <translation>Pegue bytes en hexadecimal</translation>
    </message>
    <message>
        <source>Send…</source>
        <translation>Enviar…</translation>
    </message>
    <message>
        <source>Filter by words or bytes</source>
        <translation>Filtrar por texto o bytes</translation>
    </message>
    <message>
        <source>Decode</source>
        <translation>Decodificar</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Borrar</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Guardar…</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pausa</translation>
    </message>
    <message>
        <source>Holds the list still. Frames are kept, and appear when you go on.</source>
        <translation>Deja quieta la lista. Las tramas se conservan, y aparecen al continuar.</translation>
    </message>
    <message>
        <source>Only listen</source>
        <translation>Solo escuchar</translation>
    </message>
    <message>
        <source>Stops polling this line, and sends nothing. Its values go stale.</source>
        <translation>Deja de consultar esta línea, y no envía nada. Sus valores quedan sin actualizar.</translation>
    </message>
    <message>
        <source>Only the last %1 frames are kept. %2 before them were dropped.</source>
        <translation>Solo se conservan las últimas %1 tramas. Se descartaron %2 anteriores.</translation>
    </message>
    <message>
        <source>Save the traffic for Wireshark</source>
        <translation>Guardar el tráfico para Wireshark</translation>
    </message>
    <message>
        <source>Captures (*.pcapng)</source>
        <translation>Capturas (*.pcapng)</translation>
    </message>
    <message numerus="yes">
        <source>Saved %n frame(s) to %1</source>
        <translation>
            <numerusform>%n trama guardada en %1</numerusform>
            <numerusform>%n tramas guardadas en %1</numerusform>
        </translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>Abrir…</translation>
    </message>
    <message>
        <source>Open a capture</source>
        <translation>Abrir una captura</translation>
    </message>
    <message>
        <source>Captures (*.pcapng *.pcap *.cap)</source>
        <translation>Capturas (*.pcapng *.pcap *.cap)</translation>
    </message>
    <message>
        <source>Reading the capture…</source>
        <translation>Leyendo la captura…</translation>
    </message>
    <message>
        <source>Close the capture</source>
        <translation>Cerrar la captura</translation>
    </message>
    <message>
        <source>Only the first %1 are shown.</source>
        <translation>Solo se muestran las primeras %1.</translation>
    </message>
    <message>
        <source>Name the values of</source>
        <translation>Nombrar los valores de</translation>
    </message>
    <message numerus="yes">
        <source>%1: %n frame(s).</source>
        <translation>
            <numerusform>%1: %n trama.</numerusform>
            <numerusform>%1: %n tramas.</numerusform>
        </translation>
    </message>
    <message>
        <source>To name its values, connect or simulate the device with its map.</source>
        <translation>Para nombrar sus valores, conecte o simule el dispositivo con su mapa.</translation>
    </message>
    <message>
        <source>Values are named by the map of the board that is chosen.</source>
        <translation>Los valores se nombran con el mapa de la tarjeta elegida.</translation>
    </message>
    <message>
        <source>It has several devices: choose the one that the map is for.</source>
        <translation>Tiene varios dispositivos: elija aquel al que corresponde el mapa.</translation>
    </message>
</context>
<context>
    <name>puente::ui::TrendPlot</name>
    <message>
        <source>Trends</source>
        <translation>Tendencias</translation>
    </message>
    <message>
        <source>Wheel or + and −: zoom. Drag, or Page Up and Page Down: move. Arrows: cursor. Space: pause.</source>
        <translation>Rueda o + y −: zoom. Arrastrar, o RePág y AvPág: desplazar. Flechas: cursor. Espacio: pausa.</translation>
    </message>
    <message>
        <source>Tick the points to draw.</source>
        <translation>Marque los puntos que quiera trazar.</translation>
    </message>
    <message>
        <source>%1, values at %2</source>
        <translation>%1, valores a las %2</translation>
    </message>
</context>
<context>
    <name>puente::ui::TrendsPage</name>
    <message>
        <source>Export…</source>
        <translation>Exportar…</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filtrar</translation>
    </message>
    <message>
        <source>Points to draw</source>
        <translation>Puntos que se trazan</translation>
    </message>
    <message>
        <source>The samples wait in memory.</source>
        <translation>Las muestras esperan en memoria.</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Todo</translation>
    </message>
    <message>
        <source>Usual</source>
        <translation>Normal</translation>
    </message>
    <message>
        <source>10 a second</source>
        <translation>10 por segundo</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Ver</translation>
    </message>
    <message>
        <source>Rate</source>
        <translation>Muestreo</translation>
    </message>
    <message>
        <source>Export the trend</source>
        <translation>Exportar la tendencia</translation>
    </message>
    <message>
        <source>All values (*.csv);;Picture of the view (*.png)</source>
        <translation>Todos los valores (*.csv);;Imagen de la vista (*.png)</translation>
    </message>
    <message>
        <source>A trend draws at most %1 points. Untick one first.</source>
        <translation>Una tendencia traza como máximo %1 puntos. Desmarque uno primero.</translation>
    </message>
    <message>
        <source>The recording is complete.</source>
        <translation>La grabación está completa.</translation>
    </message>
    <message>
        <source>Record the trend</source>
        <translation>Grabar la tendencia</translation>
    </message>
    <message>
        <source>Recordings (*.trend)</source>
        <translation>Grabaciones (*.trend)</translation>
    </message>
    <message>
        <source>Recording to %1</source>
        <translation>Grabando en %1</translation>
    </message>
    <message>
        <source>Open a recording</source>
        <translation>Abrir una grabación</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Leyendo…</translation>
    </message>
    <message>
        <source>This is the recording %1. Nothing here is live.</source>
        <translation>Esta es la grabación %1. Nada de esto está en vivo.</translation>
    </message>
    <message>
        <source>Saving…</source>
        <translation>Guardando…</translation>
    </message>
    <message>
        <source>Paused: resume</source>
        <translation>En pausa: seguir</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pausa</translation>
    </message>
    <message>
        <source>Stop recording</source>
        <translation>Detener grabación</translation>
    </message>
    <message>
        <source>Record…</source>
        <translation>Grabar…</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>Abrir…</translation>
    </message>
    <message>
        <source>Back to live</source>
        <translation>Ver en vivo</translation>
    </message>
    <message>
        <source>Zoom</source>
        <translation>Zoom</translation>
    </message>
</context>
<context>
    <name>puente::ui::TrialPanel</name>
    <message>
        <source>At rest</source>
        <translation>En reposo</translation>
    </message>
    <message>
        <source>Injected</source>
        <translation>Inyectado</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation>Tolerancia</translation>
    </message>
    <message>
        <source>Send a command…</source>
        <translation>Enviar un mando…</translation>
    </message>
    <message>
        <source>No response</source>
        <translation>No reacciona</translation>
    </message>
    <message>
        <source>Fail</source>
        <translation>Falla</translation>
    </message>
    <message>
        <source>Judge</source>
        <translation>Evaluar</translation>
    </message>
    <message>
        <source>It is right</source>
        <translation>Es correcto</translation>
    </message>
    <message>
        <source>Give a percentage of the largest injected value, such as 1 %. Or give a value in the point&apos;s units, such as 0.5.</source>
        <translation>Indique un porcentaje del mayor valor inyectado, como 1 %. O indique un valor en las unidades del punto, como 0.5.</translation>
    </message>
</context>
<context>
    <name>puente::ui::UpdateDialog</name>
    <message>
        <source>Choose the image…</source>
        <translation>Elegir la imagen…</translation>
    </message>
    <message>
        <source>Use a sample image</source>
        <translation>Usar una imagen de ejemplo</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Intentar de nuevo</translation>
    </message>
    <message>
        <source>Update the firmware</source>
        <translation>Actualizar el firmware</translation>
    </message>
    <message>
        <source>Go back to the older version</source>
        <translation>Volver a la versión anterior</translation>
    </message>
    <message>
        <source>Firmware images (*.update);;All files (*)</source>
        <translation>Imágenes de firmware (*.update);;Todos los archivos (*)</translation>
    </message>
    <message>
        <source>That image cannot be used.</source>
        <translation>Esa imagen no se puede usar.</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Detener</translation>
    </message>
    <message numerus="yes">
        <source>Update %n board(s)</source>
        <translation>
            <numerusform>Actualizar %n tarjeta</numerusform>
            <numerusform>Actualizar %n tarjetas</numerusform>
        </translation>
    </message>
    <message>
        <source>Puente polls nothing else on a line while it updates a board there.</source>
        <translation>Mientras actualiza una tarjeta, Puente no sondea nada más en esa línea.</translation>
    </message>
    <message>
        <source>Choose a firmware image. Nothing is sent until you confirm.</source>
        <translation>Elija una imagen de firmware. No se envía nada hasta que usted confirme.</translation>
    </message>
    <message>
        <source>This image updates none of these boards.</source>
        <translation>Esta imagen no actualiza ninguna de estas tarjetas.</translation>
    </message>
    <message>
        <source>Boards updated: %1 of %2.</source>
        <translation>Tarjetas actualizadas: %1 de %2.</translation>
    </message>
</context>
<context>
    <name>puente::ui::WholeSite</name>
    <message>
        <source>Journal</source>
        <translation>Bitácora</translation>
    </message>
    <message>
        <source>Whole site</source>
        <translation>Todo el sitio</translation>
    </message>
    <message>
        <source>Start a new journal</source>
        <translation>Empezar otra bitácora</translation>
    </message>
    <message>
        <source>No new journal was started.</source>
        <translation>No se empezó otra bitácora.</translation>
    </message>
    <message>
        <source>A new journal was started.</source>
        <translation>Se empezó otra bitácora.</translation>
    </message>
    <message>
        <source>Write without it…</source>
        <translation>Escribir sin ella…</translation>
    </message>
    <message>
        <source>It is left as it is, and new entries are not saved yet.</source>
        <translation>Se deja como está, y las entradas nuevas aún no están guardadas.</translation>
    </message>
    <message>
        <source>New entries are not saved yet. Free some space, or save the site elsewhere.</source>
        <translation>Las entradas nuevas aún no están guardadas. Libere espacio, o guarde el sitio en otro lugar.</translation>
    </message>
    <message>
        <source>Boards are written without a record.</source>
        <translation>Se escribe en las tarjetas sin dejar constancia.</translation>
    </message>
    <message>
        <source>No board is written until the journal works.</source>
        <translation>No se escribe en ninguna tarjeta hasta que la bitácora funcione.</translation>
    </message>
    <message>
        <source>Write to boards without the journal?</source>
        <translation>¿Escribir en las tarjetas sin la bitácora?</translation>
    </message>
    <message>
        <source>Changes and commands are then recorded only in memory, until the journal works again.</source>
        <translation>Los cambios y los mandos quedan entonces solo en memoria, hasta que la bitácora vuelva a funcionar.</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>Plan</translation>
    </message>
    <message>
        <source>New entries are not saved yet. Close that program.</source>
        <translation>Las entradas nuevas todavía no se guardan. Cierre ese programa.</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>Informe</translation>
    </message>
</context>
<context>
    <name>puente::ui::WordOrders</name>
    <message>
        <source>Registers (hex): %1</source>
        <translation>Registros (hex): %1</translation>
    </message>
    <message>
        <source>Choose a live number to try its word orders.</source>
        <translation>Elija un número para ver cada orden.</translation>
    </message>
    <message>
        <source>Many devices send this when they have no value. The point is then bad, and raises no alarm.</source>
        <translation>Muchos dispositivos envían esto cuando no tienen valor. El punto queda entonces como malo, y no da alarma.</translation>
    </message>
    <message>
        <source>Take %1 as no value</source>
        <translation>Tomar %1 como sin valor</translation>
    </message>
</context>
<context>
    <name>puente::ui::WriteDialog</name>
    <message>
        <source>Present state</source>
        <translation>Estado actual</translation>
    </message>
    <message>
        <source>Slave %1 on %2</source>
        <translation>Esclavo %1 en %2</translation>
    </message>
    <message>
        <source>Nothing was sent: the board or its map has changed.</source>
        <translation>No se envió nada: la tarjeta o su mapa han cambiado.</translation>
    </message>
    <message>
        <source>New value</source>
        <translation>Valor nuevo</translation>
    </message>
    <message>
        <source>not in this map</source>
        <translation>no está en este mapa</translation>
    </message>
    <message>
        <source>It cannot be read.</source>
        <translation>No se puede leer.</translation>
    </message>
    <message>
        <source>This operates equipment. It is sent once.</source>
        <translation>Esto acciona un equipo. Se envía una sola vez.</translation>
    </message>
    <message>
        <source>Write</source>
        <translation>Escribir</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Sending, and reading back…</source>
        <translation>Enviando y releyendo…</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Listo</translation>
    </message>
    <message>
        <source>Load current</source>
        <translation>Corriente de carga</translation>
    </message>
</context>
</TS>
