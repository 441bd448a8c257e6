//! `aloud api`.

use serde_json::{Map, Value, json};

use crate::components::elements::{ElementRecord, FieldRecord, Purpose};
use crate::story::state::FORMAT;
use crate::{Error, Runner, Stories, StoryInfo, TreeNode, VERSION};

#[derive(clap::Args)]
pub(super) struct Args {
    /// Only this story
    #[arg(long, value_name = "ID")]
    story: Option<String>,
    /// Accepted as on other commands; the output is always JSON
    #[arg(long, hide = true)]
    json: bool,
}

pub(super) fn run(args: Args, stories: &Stories) -> Result<bool, Error> {
    let chosen: Vec<&StoryInfo> = match &args.story {
        Some(id) => vec![&stories.find(id)?.info],
        None => stories.iter().collect(),
    };
    let described = chosen.into_iter().map(|info| {
        describe(stories, info)
            .map_err(|error| Error::new(format!("story `{}`: {error}", info.id())))
    });
    let api = json!({
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "format": FORMAT,
        "version": VERSION,
        "stories": described.collect::<Result<Value, Error>>()?,
    });
    super::print(&format!("{api:#}"));
    Ok(true)
}

fn describe(stories: &Stories, info: &StoryInfo) -> Result<Value, Error> {
    let mut runner = Runner::new(stories, info.id())?;
    let tree = runner.tree();
    let (stage, aloud) = runner.surface().parts();
    let records = stage.visit(aloud.locale(), Purpose::Describe)?;

    let mut elements: Map<String, Value> = (records.iter())
        .map(|element| (element.id.clone(), summary(element)))
        .collect();
    // Parts such as one key of a keypad hold no state, but scenarios can aim at them.
    for node in tree.nodes() {
        if let Some(id) = node.element() {
            tree.find(id)?;
            elements.entry(id).or_insert_with(|| part_summary(node))["role"] = role(node).into();
        }
    }
    let state: Map<String, Value> = (records.iter().filter(|element| !element.fields.is_empty()))
        .map(|element| (element.id.clone(), element_schema(element)))
        .collect();

    let mut story = super::list::describe(info, aloud.locale());
    story["docs"] = info.note(aloud.locale()).to_string().into();
    story["elements"] = elements.into();
    story["options"] = stage.options_schema();
    story["state"] = json!({"type": "object", "properties": state, "additionalProperties": false});
    Ok(story)
}

fn summary(element: &ElementRecord) -> Value {
    let read_only = element.fields.iter().all(|field| field.read_only);
    json!({"type": element.type_name, "docs": element.docs, "read_only": read_only})
}

fn part_summary(node: &TreeNode) -> Value {
    json!({"type": role(node), "docs": node.name(), "read_only": true})
}

fn role(node: &TreeNode) -> String {
    format!("{:?}", node.role())
}

fn element_schema(element: &ElementRecord) -> Value {
    let fields: Map<String, Value> = (element.fields.iter())
        .map(|field| (field.name.to_owned(), field_schema(field)))
        .collect();
    json!({
        "title": element.type_name,
        "description": element.docs,
        "type": "object",
        "properties": fields,
        "additionalProperties": false,
    })
}

fn field_schema(field: &FieldRecord) -> Value {
    let mut schema = field.schema.as_object().cloned().unwrap_or_default();
    // schemars puts the Rust type's name there.
    schema.shift_remove("title");
    schema.insert("description".to_owned(), field.docs.into());
    if field.read_only {
        schema.insert("readOnly".to_owned(), true.into());
    }
    schema.into()
}
