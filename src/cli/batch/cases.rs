//! The cases of a batch file, each with an id and a file name of its own.

use std::path::{Path, PathBuf};

use serde_json::Value;
use serde_json::value::{RawValue, to_raw_value};

use super::claims::Claims;
use super::distinct::Distinct;
use super::json::{self, Fields};
use super::names::{Names, Role};
use super::records::{Record, Records};
use super::table;
use crate::cli::arguments::BatchArguments;
use crate::cli::files;
use crate::front::{Failure, coq_folder};
use crate::{Error, Reader};

pub struct Case {
    /// As it was written, since a long number would be rounded. The line number, if none is given.
    pub id: Box<RawValue>,
    /// Or why the line states none.
    pub question: Result<Question, Error>,
    /// For the certificate; no two cases get the same.
    pub file_name: Option<String>,
    /// Likewise for the Coq theorem.
    pub module: Option<String>,
}

/// All that a line says, but for its id.
#[derive(Default, serde::Serialize)]
pub struct Question {
    pub polynomial: String,
    pub variables: Option<Vec<String>>,
    pub projective: Option<bool>,
    pub locate: Vec<String>,
    pub claims: Claims,
}

pub struct Cases<'a> {
    path: PathBuf,
    records: Records,
    reader: &'a Reader,
    names: Names,
    /// Those of a table's columns.
    roles: Vec<Role>,
    strict: bool,
    file_names: Option<Distinct>,
    modules: Option<Distinct>,
}

impl<'a> Cases<'a> {
    pub fn open(arguments: &BatchArguments, reader: &'a Reader) -> Result<Self, Failure> {
        let (path, strict): (&Path, _) = (&arguments.file, arguments.strict);
        let records = Records::new(
            files::open(path)?,
            arguments.job,
            reader.max_bytes.try_into().unwrap_or(usize::MAX),
        );
        let records = records.map_err(|error| files::cannot("read", path, &error))?;
        let mut names = Names::new(arguments.job, strict);
        let roles = roles(records.columns(), &mut names)
            .map_err(|cause| Failure::input(format!("in the header of the table, {cause}")))?;
        let file_names = arguments.certificates.is_some().then(Distinct::default);
        let modules = arguments.coq.is_some().then(Distinct::default);
        Ok(Self { path: path.into(), records, reader, names, roles, strict, file_names, modules })
    }

    fn case(&mut self, record: Record, line: usize) -> Case {
        let mut id = raw(&line.to_string());
        let mut question = match record {
            Record::Text(polynomial) => Ok(Question { polynomial, ..Question::default() }),
            Record::Unreadable(cause) => Err(Error::Input(cause)),
            Record::TooLong => Err(self.reader.too_long()),
            Record::Object(fields) => self.object(fields, &mut id).map_err(Error::Input),
            Record::Row(cells) => self.row(cells, &mut id).map_err(Error::Input),
        };
        if self.strict && question.as_ref().is_ok_and(|question| question.claims.count() == 0) {
            question = Err(Error::Input("the case claims nothing, which --strict refuses".into()));
        }
        let file_name = self.file_names.as_mut().map(|used| file_name(&id, line, used));
        let module = self.modules.as_mut().map(|used| module(&id, line, used));
        Case { id, question, file_name, module }
    }

    fn object(&mut self, fields: Fields, id: &mut Box<RawValue>) -> Result<Question, String> {
        let find = |name| fields.iter().find(|(key, _)| key.trim().eq_ignore_ascii_case(name));
        if let Some((_, given)) = find("id").filter(|(_, given)| given.get() != "null") {
            // A line of the output must stay one line.
            *id = match given.get().starts_with(['[', '{']) {
                true => to_raw_value(&json::exact(given.get())?).expect("all keys are texts"),
                false => given.clone(),
            };
        }
        let (mut question, mut seen) = (Question::default(), Vec::new());
        for (name, value) in &fields {
            let role = match self.names.role(name)? {
                // Beside `poly`, it is the field of the result.
                Role::Poly
                    if find("poly").is_some() && name.trim().eq_ignore_ascii_case("polynomial") =>
                {
                    Role::Claim("polynomial".into())
                }
                role => role,
            };
            once(name, &role, &mut seen)?;
            let value = match role {
                Role::Id | Role::Unknown => continue,
                Role::Poly if is_integer(value.get()) => value.get().into(),
                Role::Poly => serde_json::from_str(value.get()).map_err(json::invalid)?,
                _ => json::exact(value.get())?,
            };
            self.fill(&mut question, role, value)?;
        }
        if seen.contains(&Role::Poly) { Ok(question) } else { Err(NO_TEXT.into()) }
    }

    fn row(&mut self, cells: Vec<String>, id: &mut Box<RawValue>) -> Result<Question, String> {
        let mut filled: Vec<_> = self.roles.clone().into_iter().zip(cells).collect();
        filled.retain(|(_, cell)| !cell.is_empty());
        if let Some((_, given)) = filled.iter().find(|(role, _)| *role == Role::Id) {
            *id = raw(given);
        }
        let mut question = Question::default();
        for (role, cell) in filled {
            let value = match &role {
                Role::Claim(field) => table::value(field, cell),
                Role::Projective => table::value("projective", cell),
                Role::Expect | Role::Locate if cell.starts_with(['{', '[']) => json::exact(&cell)?,
                _ => cell.into(),
            };
            self.fill(&mut question, role, value)?;
        }
        if question.polynomial.is_empty() { Err(NO_TEXT.into()) } else { Ok(question) }
    }

    fn fill(&mut self, question: &mut Question, role: Role, value: Value) -> Result<(), String> {
        match (role, value) {
            (Role::Claim(field), value) => question.claims.add(&field, value)?,
            (Role::Poly, Value::String(text)) => question.polynomial = text,
            (Role::Poly, _) => return Err(NO_TEXT.into()),
            (Role::Id | Role::Unknown, _) | (_, Value::Null) => {}
            (Role::Expect, Value::Object(claims)) => {
                for (field, value) in claims {
                    question.claims.add(&field, value)?;
                }
            }
            (Role::Expect, _) => return Err("`expect` must be an object of result fields".into()),
            (Role::Projective, Value::Bool(projective)) => question.projective = Some(projective),
            (Role::Projective, _) => return Err("`projective` must be true or false".into()),
            (Role::Locate, value) => {
                question.locate = points(&value)
                    .ok_or("`locate` must be a list of points, such as [[0, \"1/2\"]]")?;
            }
            (Role::Variables, value) => match variables(&value) {
                Some(names) => question.variables = Some(names),
                // Such as their number, which says nothing of the order.
                None => self.names.ignore("variables".into())?,
            },
        }
        Ok(())
    }
}

const NO_TEXT: &str = "there is no text in `poly`, or for a set in `formula`";

fn roles(columns: &[String], names: &mut Names) -> Result<Vec<Role>, String> {
    let mut seen = Vec::new();
    let role = |(position, column): (usize, &String)| {
        // Data frames put their row numbers first, without a name.
        let role = match column.as_str() {
            "" if position == 0 => Role::Unknown,
            "" => names.ignore(format!("column {}", position + 1)).map(|()| Role::Unknown)?,
            name => names.role(name)?,
        };
        once(column, &role, &mut seen).map(|()| role)
    };
    columns.iter().enumerate().map(role).collect()
}

fn once(name: &str, role: &Role, seen: &mut Vec<Role>) -> Result<(), String> {
    if *role != Role::Unknown {
        if seen.contains(role) {
            return Err(format!("`{name}` is given twice"));
        }
        seen.push(role.clone());
    }
    Ok(())
}

fn is_integer(text: &str) -> bool {
    text.trim_start_matches('-').bytes().all(|byte| byte.is_ascii_digit())
}

/// From a list of names, or a text such as `x, y` or `['x', 'y']`.
fn variables(value: &Value) -> Option<Vec<String>> {
    let text = id_text(&to_raw_value(value).ok()?);
    let names = text.split(|c: char| c.is_whitespace() || ",;[]()'\"".contains(c));
    let names: Vec<String> = names.filter(|name| !name.is_empty()).map(String::from).collect();
    names.first()?.starts_with(char::is_alphabetic).then_some(names)
}

/// Each as `--locate` takes it.
fn points(value: &Value) -> Option<Vec<String>> {
    let text = |value: &Value| value.as_str().map_or_else(|| value.to_string(), String::from);
    let point = |value: &Value| Some(Vec::from_iter(value.as_array()?.iter().map(text)).join(","));
    value.as_array()?.iter().map(point).collect()
}

fn raw(text: &str) -> Box<RawValue> {
    to_raw_value(text).expect("a text is JSON")
}

pub fn id_text(id: &RawValue) -> String {
    serde_json::from_str(id.get()).unwrap_or_else(|_| id.get().into())
}

/// Only letters, digits and a few harmless marks are kept, so the name stays in its folder.
fn file_name(id: &RawValue, line: usize, used: &mut Distinct) -> String {
    let keep = |(i, c): (usize, char)| {
        if c.is_ascii_alphanumeric() || (i > 0 && "-.()+".contains(c)) { c } else { '_' }
    };
    let stem: String = id_text(id).chars().take(120).enumerate().map(keep).collect();
    // Some file systems do not tell the letter cases apart.
    match !stem.is_empty() && used.is_new(&stem.to_lowercase()) {
        true => format!("{stem}.json"),
        false => format!("{stem}@{line}.json"),
    }
}

fn module(id: &RawValue, line: usize, used: &mut Distinct) -> String {
    let mut name = coq_folder::module(Some(&id_text(id)));
    while !used.is_new(&name.to_lowercase()) {
        name += &format!("_{line}");
    }
    name + ".v"
}

impl Iterator for Cases<'_> {
    type Item = Result<Case, Failure>;

    fn next(&mut self) -> Option<Self::Item> {
        let found = self
            .records
            .next()
            .map_err(|error| files::cannot("read", &self.path, &error))
            .transpose()?;
        Some(found.map(|(record, line)| self.case(record, line)))
    }
}
