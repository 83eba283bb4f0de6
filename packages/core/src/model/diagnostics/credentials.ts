// A URL or a connection string that is a secret holds ordinary words too, which must stay readable in a program's messages.

/** Such as `app`, `db1.example.com`, `require` or `5432`. */
const ORDINARY = /^(?:(?:[A-Za-z][a-z]{0,11}\d{0,2}|\d{1,5})(?:[_. -](?!$)|$)){0,4}$/;

/** The name of a setting whose value is secret, whatever that looks like. */
const SECRET_NAME = /pass|pwd|secret|token|key|sig|cred|code|auth(?!source|mech)/i;

const unusualIn = (text: string) => text.split(/[/:@,]/).filter((piece) => !ORDINARY.test(piece));

const secretsOfSettings = (settings: readonly string[]) =>
  settings.flatMap((setting) => {
    const [name = '', value] = setting.split(/=(.*)/s);
    if (value === undefined) return unusualIn(name);
    return SECRET_NAME.test(name) || !ORDINARY.test(value) ? value : [];
  });

/** The secret parts of a URL or of settings such as `host=db; password=x`. Any other text has no known parts. */
export function credentialsIn(text: string): string[] | undefined {
  // A password may hold any character, so it ends only at the last `@`.
  const [isUrl, user, password, place = '', query = ''] =
    /^[\w+:]+:\/\/(?:([^:@/]*)(?::(.*))?@)?([^?#;]*)(.*)/s.exec(text) ?? [];
  if (!isUrl) {
    const settings = text.split(text.includes(';') ? ';' : ' ').filter(Boolean);
    const areSettings = settings.length > 1 && settings.every((one) => /^ ?[A-Za-z][\w ]*=[^=]/.test(one));
    return areSettings ? secretsOfSettings(settings) : undefined;
  }
  // A name without a password is a token.
  const login = password ? [password, ...unusualIn(user ?? '')] : [user ?? ''];
  return [...login, ...unusualIn(place), ...secretsOfSettings(query.split(/[?#&;]/))].filter(Boolean);
}
