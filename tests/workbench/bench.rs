//! Small stories of plain widgets, and short ways to work the window that shows them.

use std::path::Path;

use aloud::{
    Aloud, Elements, Error, Runner, Stories, Story, StoryInfo, Utterance,
    egui::{self, Rect, Role},
    serde_json::{Value, json},
};

#[derive(Default, serde::Serialize, serde::Deserialize, schemars::JsonSchema)]
pub struct NoOptions {}

#[derive(Default)]
struct Counter {
    count: u8,
    loud: bool,
}

impl Story for Counter {
    type Options = NoOptions;

    fn info() -> StoryInfo {
        StoryInfo::new("counter")
            .with_title("Counter")
            .with_note("Press Add.")
            .with_key("Shift+Space", "Adds one")
            .with_usage("ui.button(\"Add\");")
    }

    fn new(_: &NoOptions, _: u64) -> Result<Self, Error> {
        Ok(Self::default())
    }

    fn ui(&mut self, ui: &mut egui::Ui, aloud: &mut Aloud) {
        let add = ui.button("Add");
        aloud.tag(ui, add.id, "counter.add");
        if add.clicked() {
            self.count += 1;
            aloud.emit("counter", "added", || json!({"count": self.count}));
            aloud.say(Utterance::new("count", format!("Count {}", self.count)));
        }
        ui.checkbox(&mut self.loud, "Loud");
    }

    fn elements(&mut self, elements: &mut Elements<'_>) {
        let is_even = self.count.is_multiple_of(2);
        elements
            .add("counter", "Counter", "Counts presses.")
            .field("count", "Presses so far.", &mut self.count)
            .field("loud", "Whether it is loud.", &mut self.loud)
            .read_only("even", "Whether the count is even.", is_even);
    }
}

/// Two of these differ only in their listing.
struct Fuse<const IS_LAB: bool>;

impl<const IS_LAB: bool> Story for Fuse<IS_LAB> {
    type Options = NoOptions;

    fn info() -> StoryInfo {
        match IS_LAB {
            true => StoryInfo::new("lab")
                .with_title("Électrique")
                .with_group("labs"),
            false => StoryInfo::new("fuse").with_title("Fuse"),
        }
    }

    fn new(_: &NoOptions, _: u64) -> Result<Self, Error> {
        Ok(Self)
    }

    fn ui(&mut self, ui: &mut egui::Ui, _: &mut Aloud) {
        assert!(!ui.button("Blow").clicked(), "the fuse blew");
    }
}

/// Listed as Counter, Fuse, Électrique: a group's stories come together.
pub fn stories() -> Stories {
    Stories::new()
        .with::<Counter>()
        .with::<Fuse<true>>()
        .with::<Fuse<false>>()
}

pub struct Bench(pub Runner);

impl Bench {
    pub fn new() -> Self {
        Self::of(&stories())
    }

    pub fn of(stories: &Stories) -> Self {
        let mut bench = Self(Runner::for_workbench(stories).unwrap());
        bench.rest();
        bench
    }

    /// The built-in story `id`, with focus in it.
    pub fn builtin(id: &str) -> Self {
        let mut bench = Self::of(&aloud::builtin_stories());
        bench.show(id);
        bench
    }

    pub fn show(&mut self, id: &str) -> &mut Self {
        self.keys("Ctrl+K").typed(id).keys("Enter")
    }

    /// Lets focus and layout come to rest.
    pub fn rest(&mut self) -> &mut Self {
        (0..5).for_each(|_| self.0.frame(Vec::new()));
        self
    }

    /// Presses each of the space-separated keys.
    #[track_caller]
    pub fn keys(&mut self, keys: &str) -> &mut Self {
        for key in keys.split(' ') {
            self.0.press(key).unwrap();
            self.rest();
        }
        self
    }

    #[track_caller]
    pub fn typed(&mut self, text: &str) -> &mut Self {
        self.0.frame(vec![egui::Event::Text(text.to_owned())]);
        self.rest()
    }

    #[track_caller]
    pub fn click(&mut self, target: &str) -> &mut Self {
        self.0.click(target).unwrap();
        self.rest()
    }

    #[track_caller]
    pub fn focus(&mut self, target: &str) -> &mut Self {
        self.0.focus(target).unwrap();
        self.rest()
    }

    /// Answers the path field.
    #[track_caller]
    pub fn path(&mut self, path: &Path) -> &mut Self {
        assert_eq!(self.focused(), "Path");
        self.keys("Ctrl+A")
            .typed(path.to_str().unwrap())
            .keys("Enter")
    }

    /// The name of the focused node.
    pub fn focused(&self) -> String {
        self.0
            .tree()
            .focused()
            .map_or("nothing", |node| node.name())
            .to_owned()
    }

    pub fn has(&self, target: &str) -> bool {
        self.0.tree().find(target).is_ok()
    }

    #[track_caller]
    pub fn name(&self, target: &str) -> String {
        self.0.tree().find(target).unwrap().name().to_owned()
    }

    #[track_caller]
    pub fn rect(&self, target: &str) -> Rect {
        self.0.tree().find(target).unwrap().rect().unwrap()
    }

    /// The names of the nodes with `role` under `target`.
    #[track_caller]
    pub fn names(&self, target: &str, role: Role) -> Vec<String> {
        let tree = self.0.tree();
        let top = tree.find(target).unwrap();
        let under = tree
            .nodes()
            .skip_while(|node| !std::ptr::eq(*node, top))
            .skip(1);
        let under = under.take_while(|node| node.depth() > top.depth());
        under
            .filter(|node| node.role() == role)
            .map(|node| node.name().to_owned())
            .collect()
    }

    #[track_caller]
    pub fn value(&mut self, element: &str, field: &str) -> Value {
        self.0.values().unwrap()[element][field].clone()
    }

    /// What the voice says from the last call until it falls quiet.
    pub fn heard(&mut self) -> Vec<String> {
        self.0.finish().unwrap();
        let said = self.0.said();
        self.0.clear_said();
        said
    }

    /// Runs until the replay is no longer playing, and gives its status line.
    pub fn replay_status(&mut self) -> String {
        for _ in 0..2000 {
            let status = self.name("workbench.replay.status");
            if ["passed", "failed", "paused"]
                .iter()
                .any(|word| status.contains(word))
            {
                return status;
            }
            self.0.frame(Vec::new());
        }
        panic!("the replay never stops");
    }
}
