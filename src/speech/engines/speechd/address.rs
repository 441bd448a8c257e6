//! Finds the service and starts it on demand, by the same rules as its own client library.

use std::{
    env, fmt,
    io::{self, ErrorKind, Read, Write},
    net::{Shutdown, TcpStream, ToSocketAddrs},
    os::unix::net::UnixStream,
    path::PathBuf,
    process::{Command, Stdio},
    sync::Mutex,
    time::{Duration, Instant},
};

use crate::{Error, speech::engines::worker::lock};

const DEFAULT_PORT: u16 = 6560;
const IO_TIMEOUT: Duration = Duration::from_secs(2);
/// The first wait between attempts to start the service. It doubles, up to the second.
const SPAWN_WAIT: Duration = Duration::from_secs(10);
const MAX_SPAWN_WAIT: Duration = Duration::from_secs(320);

enum Address {
    Unix(PathBuf),
    Inet { host: String, port: u16 },
}

impl Address {
    /// Reads `unix_socket[:path]` or `inet_socket[:host[:port]]`.
    fn parse(text: &str) -> Result<Self, Error> {
        let malformed = || {
            Error::new(format!(
                "SPEECHD_ADDRESS is `{text}`; expected `unix_socket:PATH` or `inet_socket:HOST:PORT`"
            ))
        };
        match text.split_once(':').unwrap_or((text, "")) {
            ("" | "unix_socket", "") => Self::usual(),
            ("unix_socket", path) => Ok(Self::Unix(path.into())),
            ("inet_socket", rest) => {
                let (host, port) = rest.split_once(':').unwrap_or((rest, ""));
                let port = if port.is_empty() {
                    DEFAULT_PORT
                } else {
                    port.parse().map_err(|_| malformed())?
                };
                Ok(Self::Inet {
                    host: if host.is_empty() { "127.0.0.1" } else { host }.to_owned(),
                    port,
                })
            }
            _ => Err(malformed()),
        }
    }

    fn usual() -> Result<Self, Error> {
        let folder = |name| {
            env::var_os(name)
                .filter(|value| !value.is_empty())
                .map(PathBuf::from)
        };
        let runtime = folder("XDG_RUNTIME_DIR")
            .or_else(|| folder("XDG_CACHE_HOME"))
            .or_else(|| Some(env::home_dir()?.join(".cache")));
        let runtime = runtime.ok_or_else(|| {
            Error::new("cannot find Speech Dispatcher: neither XDG_RUNTIME_DIR nor HOME is set")
        })?;
        Ok(Self::Unix(runtime.join("speech-dispatcher/speechd.sock")))
    }

    fn connect(&self) -> io::Result<Socket> {
        match self {
            Self::Unix(path) => {
                let stream = UnixStream::connect(path)?;
                stream.set_write_timeout(Some(IO_TIMEOUT))?;
                Ok(Socket::Unix(stream))
            }
            Self::Inet { host, port } => {
                let mut stream = Err(ErrorKind::AddrNotAvailable.into());
                for address in (host.as_str(), *port).to_socket_addrs()? {
                    stream = stream.or_else(|_| TcpStream::connect_timeout(&address, IO_TIMEOUT));
                }
                let stream = stream?;
                stream.set_write_timeout(Some(IO_TIMEOUT))?;
                stream.set_nodelay(true)?;
                Ok(Socket::Inet(stream))
            }
        }
    }

    /// Runs `speech-dispatcher --spawn`, which returns once the service listens. It declines if
    /// its configuration forbids this, or names another address.
    fn spawn(&self) -> io::Result<()> {
        let mut command =
            Command::new(env::var_os("SPEECHD_CMD").unwrap_or_else(|| "speech-dispatcher".into()));
        command.args(["--spawn", "--communication-method"]);
        match self {
            Self::Unix(path) => command.args(["unix_socket", "--socket-path"]).arg(path),
            Self::Inet { host, port } if matches!(host.as_str(), "127.0.0.1" | "localhost") => {
                command.args(["inet_socket", "--port", &port.to_string()])
            }
            Self::Inet { .. } => return Ok(()),
        };
        command
            .stdin(Stdio::null())
            .stdout(Stdio::null())
            .stderr(Stdio::null())
            .status()
            .map(drop)
    }
}

impl fmt::Display for Address {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Unix(path) => path.display().fmt(f),
            Self::Inet { host, port } => write!(f, "{host}:{port}"),
        }
    }
}

/// Opens sockets to one service.
pub(super) struct Dialer {
    /// An address that the app gave. Its service is the app's to start.
    given: Option<String>,
    spawning: Mutex<Spawning>,
}

/// When the service may next be started.
enum Spawning {
    Now,
    /// It has been running, so the next failure begins an outage.
    AfterOutage,
    At {
        time: Instant,
        wait: Duration,
    },
}

impl Dialer {
    pub(super) fn new(given: Option<String>) -> Self {
        Self {
            given,
            spawning: Mutex::new(Spawning::Now),
        }
    }

    pub(super) fn dial(&self) -> Result<Socket, Error> {
        let named = self
            .given
            .clone()
            .or_else(|| env::var("SPEECHD_ADDRESS").ok())
            .unwrap_or_default();
        let address = Address::parse(&named)?;
        let mut socket = address.connect();
        if socket.is_err() && self.given.is_none() && self.may_spawn(!named.is_empty()) {
            if address
                .spawn()
                .is_err_and(|error| error.kind() == ErrorKind::NotFound)
            {
                // Looking costs nothing, and speech then starts as soon as it is installed.
                *lock(&self.spawning) = Spawning::Now;
                return Err(Error::new(format!(
                    "nothing listens at {address}, and speech-dispatcher is not installed"
                )));
            }
            socket = address.connect();
        }
        let socket = socket.map_err(|error| {
            Error::new(format!(
                "cannot reach Speech Dispatcher at {address}: {error}"
            ))
        })?;
        *lock(&self.spawning) = Spawning::AfterOutage;
        Ok(socket)
    }

    /// A service at a named address often has a keeper of its own, who gets time to restart it.
    fn may_spawn(&self, is_named: bool) -> bool {
        let mut spawning = lock(&self.spawning);
        let (may, wait) = match *spawning {
            Spawning::Now => (true, SPAWN_WAIT),
            Spawning::AfterOutage => (!is_named, SPAWN_WAIT),
            Spawning::At { time, .. } if Instant::now() < time => return false,
            Spawning::At { wait, .. } => (true, (wait * 2).min(MAX_SPAWN_WAIT)),
        };
        *spawning = Spawning::At {
            time: Instant::now() + wait,
            wait,
        };
        may
    }
}

pub(super) enum Socket {
    Unix(UnixStream),
    Inet(TcpStream),
}

impl Socket {
    pub(super) fn try_clone(&self) -> io::Result<Self> {
        match self {
            Self::Unix(stream) => stream.try_clone().map(Self::Unix),
            Self::Inet(stream) => stream.try_clone().map(Self::Inet),
        }
    }

    /// Closes both directions, which also ends a read on a clone.
    pub(super) fn shut_down(&self) {
        let _ = match self {
            Self::Unix(stream) => stream.shutdown(Shutdown::Both),
            Self::Inet(stream) => stream.shutdown(Shutdown::Both),
        };
    }
}

impl Read for Socket {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        match self {
            Self::Unix(stream) => stream.read(buffer),
            Self::Inet(stream) => stream.read(buffer),
        }
    }
}

impl Write for Socket {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        match self {
            Self::Unix(stream) => stream.write(bytes),
            Self::Inet(stream) => stream.write(bytes),
        }
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
