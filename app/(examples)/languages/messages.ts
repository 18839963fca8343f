import { de } from 'withform/messages/de'
import { es } from 'withform/messages/es'
import { fr } from 'withform/messages/fr'
import { ja } from 'withform/messages/ja'
import { pt } from 'withform/messages/pt'
import { zh } from 'withform/messages/zh'

/** Only the server imports this. The page hands the hook the one language that it needs. */
export const messages = { en: {}, de, es, fr, ja, pt, zh }
