import 'reflect-metadata';

export * from 'argloom';
