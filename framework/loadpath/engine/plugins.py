"""Loads plugins through pluggy, and keeps a broken one from stopping the rest."""

from collections.abc import Iterable, Sequence
from functools import cache
from pathlib import Path
from types import AsyncGeneratorType, CoroutineType
from typing import Any

import pluggy

from loadpath import hookspecs
from loadpath.calc.amendments import Amendment
from loadpath.calc.errors import InputError, quoted, suggest
from loadpath.calc.reuse import Memory
from loadpath.calc.specs import fold
from loadpath.catalog.tables import Catalog, Catalogs
from loadpath.engine.contract import refuse_bad_hooks, refuse_bad_system
from loadpath.engine.errors import PluginError, explain_exception
from loadpath.engine.finding import (
    ON_DEMAND_GROUP,
    Plugin,
    file_plugin,
    installed_plugins,
    object_plugin,
)
from loadpath.hookspecs import System


class Registry:
    """The installed plugins, with any given as files or as objects."""

    def __init__(self, files: Iterable[Path] = (), objects: Sequence[object] = ()) -> None:
        self._manager = pluggy.PluginManager("loadpath")
        self._manager.add_hookspecs(hookspecs)
        self._callers: dict[tuple[Plugin, str], pluggy.HookCaller] = {}
        self._catalogs: dict[tuple[object, ...], Catalogs] = {}
        self._offers: dict[str, tuple[System, Plugin]] = {}
        self.memory: Memory = {}
        given = [*map(file_plugin, files), *map(object_plugin, objects)]
        # A module that is both given and installed, as in its own tests, is one plugin.
        modules = {getattr(each, "__name__", None) for each in objects}
        self.plugins = [*installed_plugins(leaving=modules), *given]
        outsiders = {plugin.name for plugin in self.plugins if not plugin.built_in}
        for plugin in self.plugins:
            if plugin.gives_way and plugin.name in outsiders:
                plugin.name = f"{plugin.origin}_{plugin.name}"
        for plugin in self.plugins:
            if not plugin.declared_systems:
                self._load(plugin)
        if broken := [plugin.problem for plugin in given if plugin.problem]:
            raise PluginError("\n".join(broken))
        eager = [plugin for plugin in self.plugins if plugin.tried]
        self.general = [plugin for plugin in eager if not plugin.systems and not plugin.problem]
        self.problems = [plugin.problem for plugin in eager if plugin.problem]

    def load_all(self) -> list[Plugin]:
        """Every plugin, each one loaded or with its problem."""
        for plugin in self.plugins:
            self._load(plugin)
        return self.plugins

    def systems(self) -> list[System]:
        """Every system of every working plugin."""
        return [system for plugin in self.load_all() for system in self.systems_of(plugin)]

    def systems_of(self, plugin: Plugin) -> list[System]:
        """A plugin's systems, less any that it leaves to an outsider."""
        return [each for each in plugin.systems if not self._leaves(plugin, each.name)]

    def offer(self, name: str) -> tuple[System, Plugin]:
        """A system and the plugin that offers it."""
        if name not in self._offers:
            self._offers[name] = self._find(fold(name))
        return self._offers[name]

    def inputs_of(self, name: str) -> type[Any] | None:
        """A system's input class, or None if there is no such system to be had."""
        try:
            return self.offer(name)[0].inputs
        except (InputError, PluginError):
            return None

    def require(self, name: str) -> None:
        """Raise unless that plugin is installed and working."""
        matches = [plugin for plugin in self.plugins if fold(plugin.name) == fold(name)]
        if not matches:
            remedy = "Install it, or give its file with --plugin"
            raise InputError(f"the plugin {quoted(name)} is missing", remedy, key="requires")
        for plugin in matches:
            self._load(plugin)
            if plugin.problem:
                raise PluginError(plugin.problem)

    def general_without(self, names: Iterable[str]) -> list[Plugin]:
        """The general plugins that a project leaves on."""
        off = set(map(fold, names))
        for plugin in self.plugins if off else ():
            if fold(plugin.name) in off and (plugin.systems or plugin.declared_systems):
                remedy = "Name only a plugin that applies to every case"
                raise InputError(f"{quoted(plugin.name)} offers a system", remedy, key="without")
        return [plugin for plugin in self.general if fold(plugin.name) not in off]

    def catalogs(self, own: Plugin | None = None, extra: tuple[Catalog, ...] = ()) -> Catalogs:
        """What a case of `own` can draw on, whatever else has been loaded. None gives all."""
        key = (own, *((catalog.kind, catalog.name, catalog.digest) for catalog in extra))
        if key not in self._catalogs:
            offered = [
                catalog
                for plugin in (self.load_all() if own is None else self.plugins)
                if own in {None, plugin} or not plugin.declared_systems
                for catalog in plugin.catalogs
            ]
            self._catalogs[key] = Catalogs([*offered, *extra])
        return self._catalogs[key]

    def call(self, plugin: Plugin, hook: str, **arguments: object) -> Any:
        """Call one plugin's hook. Gives None if it has no such hook."""
        if (plugin, hook) not in self._callers:
            own = self._manager.get_plugin(plugin.name)
            others = self._manager.get_plugins() - {own}
            self._callers[plugin, hook] = self._manager.subset_hook_caller(hook, others)
        results = self._callers[plugin, hook](**arguments)
        if results and isinstance(results[0], CoroutineType | AsyncGeneratorType):
            if isinstance(results[0], CoroutineType):
                results[0].close()  # or Python would warn that it was never awaited
            raise PluginError(f"{hook} is async, so it never ran: write a plain def")
        return results[0] if results else None

    def _leaves(self, plugin: Plugin, system: str) -> bool:
        """A broken outsider of that name counts too: its cases must not run on another system."""
        return plugin.gives_way and any(
            system in (*other.declared_systems, *(each.name for each in other.systems))
            or (other.problem and other.name == system)
            for other in self.plugins
            if not other.built_in
        )

    def _find(self, name: str) -> tuple[System, Plugin]:
        plugins = [plugin for plugin in self.plugins if not self._leaves(plugin, name)]
        for plugin in plugins:
            if name in plugin.declared_systems:
                self.require(plugin.name)
        offers = [(s, plugin) for plugin in plugins for s in plugin.systems if s.name == name]
        if len(offers) == 1:
            return offers[0]
        if offers:
            rivals = " and ".join(f"{plugin.name} ({plugin.origin})" for _, plugin in offers)
            raise PluginError(f"The system {name} is offered by {rivals}. Remove or rename one.")
        for plugin in self.plugins:
            if plugin.problem and fold(plugin.name) == name:
                raise PluginError(plugin.problem)
        known = [n for p in self.plugins for n in p.declared_systems or [s.name for s in p.systems]]
        problem = f"there is no system {quoted(name)}" if name else "this key is missing"
        raise InputError(problem, " ".join([*self.problems, suggest(name, known)]), key="system")

    def _load(self, plugin: Plugin) -> None:
        if plugin.tried:
            return
        plugin.tried = True
        try:
            first = next(each for each in self.plugins if each.name == plugin.name)
            if first is not plugin:
                raise PluginError(f"{first.origin} has a plugin of that name; remove or rename one")
            self._register(plugin, plugin.load())
        except (Exception, SystemExit) as error:
            plugin.systems = plugin.catalogs = plugin.amendments = ()
            reason = explain_exception(error)
            plugin.problem = f"The plugin {plugin.name} ({plugin.origin}) cannot be used: {reason}."

    def _register(self, plugin: Plugin, namespace: object) -> None:
        refuse_bad_hooks(self._manager, namespace)
        self._callers.clear()
        try:
            self._manager.register(namespace, plugin.name)
        except pluggy.PluginValidationError as error:
            self._manager.unregister(name=plugin.name)
            raise PluginError(" ".join(str(error).split())) from None
        plugin.systems = tuple(self.call(plugin, "loadpath_systems") or ())
        plugin.catalogs = tuple(self.call(plugin, "loadpath_catalogs") or ())
        plugin.amendments = tuple(self.call(plugin, "loadpath_amendments") or ())
        if not all(isinstance(amendment, Amendment) for amendment in plugin.amendments):
            raise PluginError("loadpath_amendments must give a list of loadpath.Amendment")
        for system in plugin.systems:
            refuse_bad_system(system)
        if not all(isinstance(catalog, Catalog) for catalog in plugin.catalogs):
            raise PluginError("loadpath_catalogs must give a list of loadpath.Catalog")
        offered = sorted(system.name for system in plugin.systems)
        if plugin.declared_systems and offered != sorted(plugin.declared_systems):
            raise PluginError(f"its {ON_DEMAND_GROUP} entry points must be exactly {offered}")


@cache
def installed_registry() -> Registry:
    """The registry of installed plugins, made once in a process."""
    return Registry()
