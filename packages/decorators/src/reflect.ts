/**
 * Exports everything that `argloom` does, and first loads `reflect-metadata`, through which experimental decorators
 * learn the types of their fields.
 * @packageDocumentation
 */
import 'reflect-metadata';

export * from 'argloom';
